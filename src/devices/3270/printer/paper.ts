import { withoutTrailingBlanks, type Glyph, type PaperImage, type PrintRun } from '../paper-image.js';

/** Continuous forms, and the place of the print head on them. */
export class Paper {
  private text = '';
  private readonly runs: PrintRun[] = [];
  private page = 1;
  private line = 1;

  /** `pageLength` is in lines. At 0 the forms are one endless page. */
  constructor(public pageLength: number) {}

  /** Prints from the left margin. */
  print(glyphs: Glyph[]): void {
    let run: PrintRun | undefined;
    glyphs.forEach((glyph, index) => {
      this.text += glyph.text;
      if (run && alike(run, glyph)) run.text += glyph.text;
      else this.runs.push((run = { ...glyph, page: this.page, line: this.line, column: index + 1 }));
    });
  }

  carriageReturn(): void {
    this.text += '\r';
  }

  lineFeed(): void {
    this.text += '\n';
    if (this.line++ === this.pageLength) this.nextPage();
  }

  formsFeed(): void {
    this.text += '\f';
    this.nextPage();
  }

  /** Makes this line the top of a form, if it is not. */
  align(): void {
    if (this.line > 1) this.nextPage();
  }

  image(): PaperImage {
    const runs = this.runs.map((run) => ({ ...run, text: run.underscore ? run.text : run.text.trimEnd() }));
    return { text: withoutTrailingBlanks(this.text), runs: runs.filter(({ text }) => text) };
  }

  private nextPage(): void {
    this.page++;
    this.line = 1;
  }
}

function alike(one: Glyph, other: Glyph): boolean {
  return one.ink === other.ink && one.underscore === other.underscore && !one.dots && !other.dots;
}
