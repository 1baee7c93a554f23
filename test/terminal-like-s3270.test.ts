import { expect, it } from 'vitest';
import { describeWith } from './support.js';
import { application, runScript, TERMINAL } from './terminal-support.js';

const SCREEN = `EW WCC(restore) SF(protected) 'Name' SF() IC 'ab cd' SBA(1,17) SF(hidden) 'secret' SBA(1,25)
  SFE(protected,intensified,colour=red,highlight=blink) 'X' SA(colour=green) 'Y' SA(highlight=reverse) GE AD SA(reset)
  DUP FM 4A FF 3F NL SA(symbols=F1) AD SA(reset) SF(numeric) SBA(2,17) SF(protected) SBA(5,1) SF() SBA(8,1) SF(protected)`;

/** Actions with "; " between the lines. HOST stands for the host's address. */
const SCRIPTS: Record<string, string> = {
  'actions with no connection': `Enter; Tab; Clear; Attn; MoveCursor(1,1); Ascii(0,0,5); AsciiField; Disconnect; Bogus(1)
    Wait(1,InputField); Wait(Output); Wait(Disconnect); Wait(Unlock); Wait(0.01,Seconds); Connect(); Query(Host)`,
  'forms of an action': `Query(Cursor) Query(Cursor1); Query Cursor; QUERY ( cursor ); query("Cursor"); Ente; Asc(0,0,1)
    query(cursor; Query("Cursor); (x); String(a b); Reset Home; Query(Cursor) Bogus() Query(Model); ; ignore`,
  settings: `Set(aidWait); Toggle(monoCase) Set(monoCase); Set(monoCase,false,insertMode,on) Set(insertMode); Set(model)
    Toggle(bogus); Toggle(aidWait,maybe); Set(bogus,1); Connect(HOST); Toggle(monoCase,set) Ascii(0,0,12)`,
  queries: `Connect("T7@HOST"); Connect(HOST); Query(ConnectionState); Query(Host); Query(Formatted); Query(LuName)
    Query(TelnetMyOptions); Query(TelnetHostOptions); Query(Tn3270eOptions); Query(Tls); Query(Model); Query(TerminalName)
    Query(ScreenCurSize); Query(ScreenMaxSize); Query(ScreenSizeCurrent); Query(ScreenSizeMax); Query(BindPluName)
    Query(CodePage); Query(Curs); Query(Bogus); Query(a,b); Disconnect; Query(ConnectionState); Reconnect; Query(ConnectionState)`,
  'reading the screen': `Connect(HOST); Ascii; Ascii(3); Ascii(0,78,4); Ascii(0,1,2,4); Ascii1(1,2,4); Ascii1(1,2,2,4)
    Ascii1(0,2,4); Ascii(0,0); Ascii(24,0,1); Ascii(23,79,1); Ascii(23,79,2); Ascii(0,79,2,2); Ascii(0,0,0); AsciiField
    AsciiField(1); EbcdicField; Ebcdic; Ebcdic1(1,1,2,3); ReadBuffer; ReadBuffer(Ebcdic); ReadBuffer(Unicode)
    ReadBuffer(Field); ReadBuffer(Field,Ebcdic); ReadBuffer(x); MoveCursor(4,5) AsciiField; PrintText(string)
    Snap; Key(Z); Snap(Rows) Snap(Cols) Snap(Status) Snap(Ascii,4,0,9)`,
  typing: String.raw`Connect(HOST); Key(a) Key(U+0042) Key(0x43) Key(comma) Key(space) Key(¬) AsciiField; Key(ab)
    Home() EraseEOF() String("a\"b\\c\x41\u0042\eC1") AsciiField; Home() EraseEOF() String("ab\bX\tZ","Q") Enter
    Home() String a b; String("\pf12Z\n"); PF(24); PA(2); PF(25); PF(); PA(0); Enter(1); Dup; FieldMark; Enter
    MoveCursor(1,3) String(letters) Enter; Attn; Clear; String(bare) Enter; PF(3); Ascii(0,0,9)`,
  'blank fill': `Connect(HOST); MoveCursor(0,13) String(x) EbcdicField; MoveCursor(6,3) String(y) EbcdicField
    MoveCursor(4,4) String(z) Enter; Home() String("1234567   ") Home() Insert() String(0) AsciiField
    Reset() Toggle(blankFill,clear) Home() EraseEOF() Right() String(x) EbcdicField`,
  'operator errors': `Connect(HOST); MoveCursor(0,1); String(x); Wait(1,Unlock); Reset; Key(x) Query(Cursor); Reset; Delete
    Reset`,
  'cursor and word keys': `Connect(HOST); MoveCursor(99,99); MoveCursor(85); MoveCursor1(2,2); MoveCursor(); Up; Down; Left2
    Right2; Newline; BackTab; Tab; Home() EraseEOF() String("ab cd ef") Home() FieldEnd; PreviousWord; PreviousWord; NextWord
    NextWord; NextWord; Home() FieldEnd() DeleteWord() AsciiField; Erase() AsciiField; BackSpace; DeleteField() AsciiField
    Erase; ToggleInsert() Set(insertMode) Reset() Set(insertMode); EraseInput() Ebcdic(0,0,24)`,
  pasting: `Connect(HOST); MoveCursor(4,3) PasteString(61620a63640d0a0a6566) Ascii(4,0,4,8); PasteString(4); PasteString(ff)
    Home() PasteString(313233343536373839303132333435363738393031323334) Ascii(0,0,40); PasteString()
    MoveCursor(5,77) PasteString(0x6162630a,645c6ec2a2) Ascii(5,74,3,6); Expect(a,1); NvtText(); Trace(); Trace(x)`,
  waits: `Connect(HOST); Wait; Wait(5,InputField); Wait(5,3270Mode); Wait(5,Output); Ascii(1); Wait(0.05,Output); Enter
    Wait(5,Output); Wait(0.05,NVTMode); Wait(0.05,Disconnect); Wait(bogus); Toggle(aidWait,clear); PA(1); Wait(0.05,Unlock)
    Reset; PF(3) Wait(5,Disconnect); Quit`,
};

describeWith('s3270', 'greenbar terminal answers as s3270 does', () => {
  async function compare(script: string, flags: string, tn3270e: boolean) {
    const lines = script.split(/; |\n\s*/);
    const [theirs, ours] = await Promise.all(
      [['s3270'], TERMINAL].map(async (program) => {
        const { address, heard } = await application(SCREEN, { tn3270e, functions: ['responses'] });
        const local = (text: string) => text.replace('HOST', address);
        const { status, answers } = await runScript([...program, ...local(flags).split(' ')], lines.map(local));
        const port = address.split(':')[1];
        const transcript = answers.map((answer, at) => [
          lines[at],
          ...answer.map((line) => line.replace(` ${port}`, '')),
        ]);
        return { status, transcript, heard };
      }),
    );
    expect(theirs.transcript).toHaveLength(lines.length);
    expect(ours).toEqual(theirs);
  }

  it.each(Object.keys(SCRIPTS))('in %s', (name) => compare(SCRIPTS[name], '-codepage cp037 -utf8', false));

  it('in queries over TN3270E', () => compare(SCRIPTS.queries, '-model 3278-5 -codepage cp037', true));

  it.each([
    '-model 2 -charset german -utf8 -xrm s3270.unlockDelay:False N:S:T9@HOST',
    '-model 3279-3-E -oversize 100x40 -codepage bracket -utf8 -clear blankFill HOST',
  ])('with %s', (flags) =>
    compare('Query(ScreenMaxSize); MoveCursor(0,13) String("[¬") Enter; Ascii(0,0,24)', flags, true),
  );
});
