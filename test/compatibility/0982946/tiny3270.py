#!/usr/bin/env python3
"""A tiny 3270 display, with no keyboard or extended data stream, and its Greenbar adapter."""
import json, sys

ALTERNATE = {"3278-2": (24, 80), "3278-3": (32, 80), "3278-4": (43, 80), "3278-5": (27, 132)}
SF, SBA, IC, PT, RA, EUA = 0x1D, 0x11, 0x13, 0x05, 0x3C, 0x12
OPERANDS = {SF: 1, SBA: 2, RA: 3, EUA: 2}
FIELD, PROTECTED, HIDDEN, MDT = 0x100, 0x20, 0x0C, 0x01  # FIELD marks a cell that holds an attribute
CODES = " ABCDEFGHI¢.<(+|&JKLMNOPQR!$*);¬-/STUVWXYZ¦,%_>?0123456789:#@'=\"".encode("cp037")  # by six-bit value
GRAPHICS = dict(enumerate(bytes(range(0x40, 0xFF)).decode("cp037"), 0x40)) | {0x1C: "*", 0x1E: ";"}

class Display:
    def __init__(self, model):
        self.alternate, self.sent = ALTERNATE[model], []
        self.erase(24, 80)
    def erase(self, rows, columns):
        self.cells, self.size, self.columns, self.cursor = [0] * (rows * columns), rows * columns, columns, 0
    def span(self, start, stop):  # with wrap; equal addresses span the whole buffer
        return [(start + n) % self.size for n in range((stop - start) % self.size or self.size)]
    def fields(self):
        return [at for at, cell in enumerate(self.cells) if cell & FIELD]
    def attributes(self):  # the attribute that governs each position
        last = next((cell for cell in reversed(self.cells) if cell & FIELD), 0)
        return [last := cell if cell & FIELD else last for cell in self.cells]
    def erase_input(self, start, stop):
        attributes = self.attributes()
        for at in self.span(start, stop):
            if not (self.cells[at] & FIELD or attributes[at] & PROTECTED): self.cells[at] = 0
    def next_input(self, start):
        starts = [(at + 1) % self.size for at in self.fields() if at >= start and not self.cells[at] & PROTECTED]
        return next((at for at in starts if not self.cells[at] & FIELD), 0)
    def write(self, wcc, data):
        if wcc & 0x01: self.cells = [cell & ~MDT if cell & FIELD else cell for cell in self.cells]
        at, filling = self.cursor, False
        while data:
            code, count = data[0], OPERANDS.get(data[0], 0)
            operands, data = data[1:1 + count], data[1 + count:]
            stop = (operands[0] & 63) << 6 | operands[1] & 63 if len(operands) > 1 else 0
            if len(operands) < count or stop >= self.size: return  # an operation check
            if code == IC: self.cursor = at
            elif code == PT and self.cells[at] & (FIELD | PROTECTED) == FIELD: at, filling = (at + 1) % self.size, False
            elif code == PT:
                end = next((field for field in self.fields() if field >= at), self.size)
                if filling: self.cells[at:end] = [0] * (end - at)
                at, filling = self.next_input(at), filling and end == self.size
            elif code in (SBA, RA, EUA):
                if code == EUA: self.erase_input(at, stop)
                for each in self.span(at, stop) if code == RA else []: self.cells[each] = operands[2]
                at = stop
            else: self.cells[at], at = FIELD | operands[0] & 63 if code == SF else code, (at + 1) % self.size
            if code != PT: filling = code not in (SF, SBA, IC, RA, EUA)
    def read(self, whole):
        address = lambda at: [CODES[at % self.size >> 6], CODES[at % self.size & 63]]
        reply, fields = [0x60, *address(self.cursor)], self.fields()
        if whole: reply += [b for cell in self.cells for b in ([SF, CODES[cell & 63]] if cell & FIELD else [cell])]
        elif not fields: reply += filter(None, self.cells)
        for at, end in zip(fields, fields[1:] + fields[:1]):
            if not whole and self.cells[at] & MDT:
                reply += [SBA, *address(at + 1), *filter(None, (self.cells[each] for each in self.span(at, end)[1:]))]
        self.sent.append(bytes(reply))
    def execute(self, command=None, *data):
        if command in (0xF5, 0x05) and data: self.erase(24, 80)
        if command in (0x7E, 0x0D) and data: self.erase(*self.alternate)
        if command in (0xF1, 0x01, 0xF5, 0x05, 0x7E, 0x0D) and data: self.write(data[0], data[1:])
        if command in (0xF2, 0x02, 0xF6, 0x06): self.read(whole=command in (0xF2, 0x02))
        if command in (0x6F, 0x0F):
            self.erase_input(0, 0)
            self.cells = [cell & ~MDT if cell & FIELD and not cell & PROTECTED else cell for cell in self.cells]
            wraps = self.cells[-1] & (FIELD | PROTECTED) == FIELD and not self.cells[0] & FIELD
            self.cursor = 0 if wraps else self.next_input(0)
    def screen(self):
        text = "".join(" " if attribute & HIDDEN == HIDDEN else GRAPHICS.get(cell, " ")
                       for cell, attribute in zip(self.cells, self.attributes()))
        return {"rows": [text[at:at + self.columns] for at in range(0, self.size, self.columns)],
                "cursor": {"row": self.cursor // self.columns + 1, "column": self.cursor % self.columns + 1}}

# The adapter. To grade your own emulator, keep this loop and replace Display.
for line in sys.stdin:
    request = json.loads(line)
    op, args, reply = request["op"], request["args"], {"result": None}
    if op == "hello":
        reply["result"] = {"protocol": 1, "name": "tiny3270", "version": "1.0",
                           "capabilities": ["display"], "models": list(ALTERNATE)}
    elif op == "open":
        display = Display(args["setup"]["model"])
    elif op == "line.send":
        display.execute(*bytes.fromhex(args["record"]))
    elif op == "line.receive":
        reply["result"], display.sent = [record.hex() for record in display.sent], []
    elif op == "screen.read":
        reply["result"] = display.screen()
    elif op != "close":
        reply = {"error": {"kind": "unsupported"}}
    print(json.dumps({"id": request["id"], **reply}), flush=True)
