import { ATTRIBUTE, attributeWord, DEFAULT_ATTRIBUTES, loadAttributes } from './attributes.js';
import { write } from './character-generator.js';
import { charactersOf, withEngineeringSymbols } from './character-set.js';
import { NO_OPERATION, orderIn, QUANTITY, type Order } from './codes.js';
import { hasFeature, type Configuration } from './configuration.js';
import { coordinateWord } from './data-fields.js';
import { wordAddress } from './display-buffer.js';
import { Frame } from './frame.js';
import type { LightPen } from './light-pen.js';
import type { Registers } from './registers.js';
import { SENSE } from './station-status.js';
import { ticks, Timing } from './timing.js';
import { plot } from './vector-generator.js';

const BUDGET = ticks(QUANTITY['budget-microseconds']);
const DETECT = SENSE['light-pen-detect'];

/** The program came to its next GSRT, or spent its budget first, or ended with these sense bits. */
export type Outcome = 'waiting' | 'endless' | number;

/** Executes the buffer program of one 3251: GA33-3037 chapter 3. */
export class Processor {
  readonly frame = new Frame();
  readonly timing: Timing;
  readonly characters: readonly (string | undefined)[];
  private readonly fourLevels: boolean;

  constructor(
    readonly registers: Registers,
    readonly pen: LightPen,
    configuration: Configuration,
  ) {
    this.timing = new Timing(configuration);
    this.characters = (configuration.numericKeypad ? withEngineeringSymbols : charactersOf)(configuration.characterSet);
    this.fourLevels = hasFeature(configuration, 'four-level-intensity');
  }

  setDefaults(cause: 'GSRT' | 'start'): void {
    this.registers.attributes = DEFAULT_ATTRIBUTES;
    this.pen.setDefaults(cause === 'GSRT');
  }

  /** Runs through one GSRT, at which it calls `poll`, and on to the next. */
  regenerate(poll: () => void): Outcome {
    const { registers, frame } = this;
    let timerStarted = false;
    while (frame.ticks < BUDGET) {
      let order = orderIn(registers.buffer.word(registers.address));
      if (order?.mnemonic === 'GSRT') {
        if (timerStarted) return 'waiting';
        timerStarted = true;
        this.setDefaults('GSRT');
        poll();
      }
      if (order?.level && !this.fourLevels) order = undefined;
      registers.fetch();
      // The manual has no time for passing over a word that is not an order; we take that of GNOP2.
      frame.ticks += this.timing.for(this.pen).orders[(order ?? NO_OPERATION).code];
      const sense = order && this.execute(order);
      if (sense) return sense;
    }
    return 'endless';
  }

  /** Gives the sense bits if the program ends. */
  private execute(order: Order): number | undefined {
    const { registers, pen } = this;
    if (order.list === 'characters') return write(this, order) ? DETECT | SENSE['character-mode'] : undefined;
    if (order.list) return plot(this, order) ? DETECT : undefined;
    const operand = order.words > 1 ? registers.fetch() : 0;
    switch (order.mnemonic) {
      case 'GEOS':
        return SENSE['end-order-sequence'];
      case 'GESD':
        pen.detects = 'switch';
        break;
      case 'GENSD':
        pen.detects = 'no-switch';
        break;
      case 'GDPD':
        pen.detects = 'disabled';
        break;
      case 'GDRD':
        pen.deferring = true;
        break;
      case 'GPDI':
        pen.deferring = false;
        return pen.takeDeferredDetect() ? DETECT : undefined;
      case 'GTRU':
        registers.goTo(operand);
        break;
      case 'GTND':
        if (pen.testNoDetect()) registers.goTo(operand);
        break;
      case 'GTDD':
        if (pen.takeDeferredDetect()) registers.goTo(operand);
        break;
      case 'GTSO':
        if (!pen.closedAtStart) registers.goTo(operand);
        break;
      case 'GMVA':
      case 'GMVD':
        registers.buffer.store(operand, registers.fetch());
        break;
      case 'GSXY':
        this.storePosition(wordAddress(operand));
        break;
      case 'GSAR':
        registers.buffer.store(operand, registers.attributes);
        break;
      case 'GLAR':
        this.load(operand);
        break;
      case 'GSBL':
        this.load(attributeWord(ATTRIBUTE.intensity, order.intensity as number));
    }
    return undefined;
  }

  private load(attributes: number): void {
    this.registers.attributes = loadAttributes(this.registers.attributes, attributes);
  }

  /** GSXY, p. 3-15. */
  private storePosition(address: number): void {
    const { registers } = this;
    registers.buffer.store(address, coordinateWord(registers.x));
    registers.buffer.store(address + 2, coordinateWord(registers.y));
    for (let offset = 0; offset < 4; offset++) registers.removeCursorAt(address + offset);
  }
}
