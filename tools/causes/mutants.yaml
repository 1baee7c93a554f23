# Mutants of the reference emulator, drawn by `tsx tools/causes/sample-mutants.ts 1 12`, less those that nothing catches.
# Of net/tn3270 only the first is kept, since most wait for a time-out in each scenario.
# `breaks` is model-labelled from the changed line, before any cause was worked out. It is empty where the line
# implements no one rule, as when a whole device is never set up.
- file: src/devices/3270/display/buffer.ts
  good: this.cursor = this.tabStop(this.size - 1);
  bad: this.cursor = this.tabStop(this.size);
  folders: [display, extended, panels]
  breaks: [display.eau.cursor-last-attribute, keyboard.erase-input.cursor]
- file: src/devices/3270/display/buffer.ts
  good: this.cells = new Float64Array(this.size);
  bad: ;
  folders: [display, extended, panels]
  breaks: []
- file: src/devices/3270/display/keyboard.ts
  good: if (!this.inhibits.shown && penDetects(this.display.buffer, address)) this.select(address);
  bad: if (false) this.select(address);
  folders: [display, extended, panels]
  breaks: [extended.pen.selection]
- file: src/devices/3270/display/display.ts
  good: this.buffer = this.buffer.erased(this.sizes[size]);
  bad: ;
  folders: [display, extended, panels]
  breaks: [display.ew.erase, display.ewa.erase, display.size.alternate, display.ew.home]
- file: src/devices/3270/display/display.ts
  good: this.extensions = traits && this.extend(TRAITS_OF[traits]);
  bad: ;
  folders: [display, extended, panels]
  breaks: []
- file: src/devices/3270/display/reads.ts
  good: this.checked(cell, codeOf(cell));
  bad: ;
  folders: [display, extended, panels]
  breaks: [display.rb.contents, display.rm.fields, display.rm.unformatted, display.code.read-back]
- file: src/devices/3270/display/writer.ts
  good: private tabErases = false;
  bad: private tabErases = true;
  folders: [display, extended, panels]
  breaks: [display.pt.no-fill]
- file: src/devices/3270/display/reads.ts
  good: this.mode = mode;
  bad: ;
  folders: [display, extended, panels]
  breaks: []
- file: src/devices/3270/display/display.ts
  good: this.aid = aid;
  bad: ;
  folders: [display, extended, panels]
  breaks:
    [keyboard.aid.enter, keyboard.aid.pf, keyboard.aid.pa, keyboard.aid.clear, display.rb.heading, display.rm.heading]
- file: src/devices/3270/display/buffer.ts
  good: if (columns !== this.columns || rows * columns !== this.size) return new Buffer3270({ rows, columns });
  bad: if (false) return new Buffer3270({ rows, columns });
  folders: [display, extended, panels]
  breaks: [display.size.alternate, display.size.switch]
- file: src/devices/3270/printer/panel.ts
  good: entry[digit] = (entry[digit] + 1) % base;
  bad: entry[digit] = (entry[digit] + 2) % base;
  folders: [printer]
  breaks: [printer.mpp.entry]
- file: src/devices/3270/printer/panel.ts
  good: this.entry = undefined;
  bad: ;
  folders: [printer]
  breaks: [printer.mpp.set]
- file: src/devices/3270/printer/printer.ts
  good: if (fault === 'slip') this.slipped = true;
  bad: if (false) this.slipped = true;
  folders: [printer]
  breaks: [printer.status.stops]
- file: src/devices/3270/printer/printer.ts
  good: this.erase();
  bad: ;
  folders: [printer]
  breaks: [printer.panel.power]
- file: src/devices/3270/printer/paper.ts
  good: 'else this.runs.push((run = { ...glyph, page: this.page, line: this.line, column: index + 1 }));'
  bad: 'else this.runs.push((run = { ...glyph, page: this.page, line: this.line, column: index + 2 }));'
  folders: [printer]
  breaks: []
- file: src/devices/3270/printer/panel.ts
  good: if (position >= 1 && position <= DIMENSION['print-positions'].value) this.maximumPrintPosition = position;
  bad: if (false) this.maximumPrintPosition = position;
  folders: [printer]
  breaks: [printer.mpp.set]
- file: src/devices/3270/printer/printer.ts
  good: if (pass.end === 'carriage-return') return paper.carriageReturn();
  bad: if (false) return paper.carriageReturn();
  folders: [printer]
  breaks: [printer.cr]
- file: src/devices/3270/printer/readiness.ts
  good: if (!this.has(cause)) this.ages.set(cause, 0);
  bad: if (false) this.ages.set(cause, 0);
  folders: [printer]
  breaks: [printer.panel.hold, printer.status.end-of-forms, printer.status.stops]
- file: src/devices/3270/printer/printer.ts
  good: if (!this.readiness.has(trouble)) return;
  bad: if (false) return;
  folders: [printer]
  breaks: [printer.panel.power]
- file: src/devices/3250/keyboards.ts
  good: if (key.name === 'reset') this.inhibited = false;
  bad: if (key.name === 'reset') this.inhibited = true;
  folders: [graphics]
  breaks: [graphics.keys.jump-inhibits]
- file: src/devices/3250/light-pen.ts
  good: this.deferredDetect = this.deferring;
  bad: ;
  folders: [graphics]
  breaks: [graphics.pen.modes, graphics.pen.deferred]
- file: src/devices/3250/station.ts
  good: this.pen = this.processor.pen;
  bad: ;
  folders: [graphics]
  breaks: []
- file: src/devices/3250/station-status.ts
  good: this.read = true;
  bad: this.read = false;
  folders: [graphics]
  breaks: [graphics.sense.read]
- file: src/devices/3250/processor.ts
  good: this.setDefaults('GSRT');
  bad: ;
  folders: [graphics]
  breaks: [graphics.attributes.defaults]
- file: src/devices/3250/station.ts
  good: this.running = false;
  bad: this.running = true;
  folders: [graphics]
  breaks: [graphics.geos, graphics.pen.immediate, graphics.pen.deferred]
- file: src/devices/3250/processor.ts
  good: this.characters = charactersOf(configuration.characterSet);
  bad: ;
  folders: [graphics]
  breaks: []
- file: src/devices/3250/channel-control.ts
  good: this.release(station, false);
  bad: ;
  folders: [graphics]
  breaks: [graphics.sense.reset]
- file: src/devices/3250/keyboards.ts
  good: if (status.pending.length > 0 || (this.input !== 'empty' && !overrides)) return false;
  bad: if (false) return false;
  folders: [graphics]
  breaks: [graphics.attention.held, graphics.attention.outstanding]
- file: src/devices/3250/character-generator.ts
  good: if (generate(state, order, word)) return true;
  bad: if (false) return true;
  folders: [graphics]
  breaks: [graphics.text.end, graphics.text.codes, graphics.text.orders]
- file: src/devices/3250/channel-control.ts
  good: (device) => this.stations[device - 1].status.pending.length > 0 && (this.checked ?? device) === device,
  bad: (device) => this.stations[device].status.pending.length > 0 && (this.checked ?? device) === device,
  folders: [graphics]
  breaks: []
- file: src/devices/3250/fields.ts
  good: if (first !== undefined) return first;
  bad: if (false) return first;
  folders: [graphics]
  breaks: [graphics.keys.jump]
- file: src/devices/4361/display-printer-adapter.ts
  good: 'if (waiting) return { status: waiting | CONDITION.busy.status };'
  bad: 'if (false) return { status: waiting | CONDITION.busy.status };'
  folders: [adapter]
  breaks: [adapter.pending]
- file: src/devices/4361/display-printer-adapter.ts
  good: this.localCopy = new LocalCopy(this.ports);
  bad: ;
  folders: [adapter]
  breaks: []
- file: src/devices/4361/display-port.ts
  good: if (this.cutOff) return 'off';
  bad: if (false) return 'off';
  folders: [adapter]
  breaks: [adapter.unavailable, adapter.error.time-out, adapter.error.transfer]
- file: src/devices/4361/printer-port.ts
  good: "if (command === COMMAND['read-modified']) return { reply: readModified(this.buffer, printer.aid, chaining) };"
  bad: 'if (false) return { reply: readModified(this.buffer, printer.aid, chaining) };'
  folders: [adapter]
  breaks: [adapter.chain.read-modified]
- file: src/devices/4361/local-copy.ts
  good: this.matrix = new PrintMatrix(ports);
  bad: ;
  folders: [adapter]
  breaks: []
- file: src/devices/4361/print-matrix.ts
  good: this.printers = ports.filter((port) => port instanceof PrinterPort).sort((a, b) => a.entry.port - b.entry.port);
  bad: ;
  folders: [adapter]
  breaks: []
- file: src/devices/4361/display-printer-adapter.ts
  good: if (code === OWN['sense-io'].code) return reply(DEVICE_TYPE[port.entry.type].identity);
  bad: if (false) return reply(DEVICE_TYPE[port.entry.type].identity);
  folders: [adapter]
  breaks: [adapter.sense-io, adapter.sense-io.identity]
- file: src/devices/4361/display-port.ts
  good: if (on) return;
  bad: if (false) return;
  folders: [adapter]
  breaks: [adapter.recovery.2]
- file: src/devices/4361/port.ts
  good: if (this.available && !this.wasAvailable) this.signal(CONDITION['device-end']);
  bad: if (false) this.signal(CONDITION['device-end']);
  folders: [adapter]
  breaks: [adapter.keylock, adapter.test-mode]
- file: src/devices/4361/printer-port.ts
  good: if (entry.state === 'off') this.printer.fail('power-off');
  bad: if (false) this.printer.fail('power-off');
  folders: [adapter]
  breaks: [adapter.config.open-port, adapter.matrix.off]
- file: src/devices/4361/configuration.ts
  good: if (!distinct('port', consolePort, ports - 1)) return 'port';
  bad: if (false) return 'port';
  folders: [adapter]
  breaks: [adapter.config.ports]
- file: src/devices/rje/station/station.ts
  good: this.ended = action === 'EXIT';
  bad: ;
  folders: [rje]
  breaks: [rje.commands.exit]
- file: src/devices/rje/station/station.ts
  good: if (!this.outbox.waiting) this.proceed();
  bad: if (false) this.proceed();
  folders: [rje]
  breaks: [rje.commands.exit, rje.commands.unclear]
- file: src/devices/rje/station/outbox.ts
  good: if (this.jobs[next] === 'DISC') this.jobs.splice(0, next + 1);
  bad: if (this.jobs[next] === 'DISC') this.jobs.splice(0, next + 2);
  folders: [rje]
  breaks: [rje.commands.exit, rje.commands.unclear]
- file: src/devices/rje/station/station.ts
  good: if (incomplete) this.fail(`${cause} in the middle of a file from the host.`);
  bad: if (false) this.fail(`${cause} in the middle of a file from the host.`);
  folders: [rje]
  breaks: [bsc.receive.incomplete, rje.messages]
- file: src/devices/rje/station/character-set.ts
  good: this.characters.set(code, character);
  bad: ;
  folders: [rje]
  breaks: [rje.receive.convert, rje.codes.graphics]
- file: src/devices/rje/station/diskette.ts
  good: 'return lines.map((text, index) => ({ text: text.trim(), line: index + 1 })).filter(({ text }) => text);'
  bad: 'return lines.map((text, index) => ({ text: text.trim(), line: index + 2 })).filter(({ text }) => text);'
  folders: [rje]
  breaks: [rje.config.errors, rje.conversion.errors]
- file: src/devices/rje/station/station.ts
  good: this.outbox = new Outbox(STATION[type], this.configuration, (text) => this.say(text));
  bad: ;
  folders: [rje]
  breaks: []
- file: src/devices/rje/station/station.ts
  good: if (on && this.dtr) this.connect();
  bad: if (false) this.connect();
  folders: [rje]
  breaks: [rje.modem.connect]
- file: src/devices/rje/station/character-set.ts
  good: this.codes.set(character, code);
  bad: ;
  folders: [rje]
  breaks: [rje.codes.graphics]
- file: src/devices/rje/station/station.ts
  good: this.configuration = readConfiguration(diskette.file(`C${type}.TXT`), defaults);
  bad: ;
  folders: [rje]
  breaks: []
- file: src/devices/rje/station/station.ts
  good: if (!this.awaitingCall) return;
  bad: if (false) return;
  folders: [rje]
  breaks: [rje.modem.wait]
- file: src/devices/rje/station/diskette.ts
  good: 'return { name: option ? text.slice(0, -option.length - 1) : text, option };'
  bad: 'return { name: option ? text.slice(0, -option.length) : text, option };'
  folders: [rje]
  breaks: [rje.mode.select]
- file: src/net/tn3270/terminal-connection.ts
  good: if (message) this.handler.message(message);
  bad: if (false) this.handler.message(message);
  folders: [telnet]
  breaks: [tn3270e.message]
