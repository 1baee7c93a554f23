import { PeerError } from '../../base/peer-error.js';
import { COMMAND, commandOf } from '../../devices/3270/datastream/codes.js';
import { MODEL, sizesOf } from '../../devices/3270/datastream/models.js';
import { splitStructuredFields } from '../../devices/3270/datastream/structured-fields.js';
import { sizeSetBy } from '../../devices/3270/datastream/write-structured-field.js';
import { Buffer3270 } from '../../devices/3270/display/buffer.js';
import { Display } from '../../devices/3270/display/display.js';
import { imageOf } from '../../devices/3270/display/image.js';
import { bufferContents } from '../../devices/3270/inbound/record.js';
import type { ScreenImage } from '../../devices/3270/screen-image.js';
import { codePage } from '../../devices/shared/code-page.js';
import { unclaimedIn } from '../claims.js';
import type { DisplaySetup } from '../families/display.js';
import { FIRST_WRITE } from '../first-write.js';
import { streamNeeds } from '../stream-needs.js';
import { Unsupported, type Device } from '../target.js';
import type { Link } from './link.js';
import { FIELD_MODE } from './probes.js';
import { COMMON_MODEL, sameSize, type Profile } from './profile.js';
import { partitionReads } from './replies.js';

/** Puts the terminal back as it is at power-on. */
export async function clean(link: Link, profile: Profile): Promise<void> {
  if (profile.capabilities.includes('extended-field-mode')) await link.exchange(FIELD_MODE);
  await link.exchange(FIRST_WRITE);
}

function modelName({ model, oversize }: DisplaySetup): string {
  return oversize ? `model ${model} at ${oversize.columns}x${oversize.rows}` : `model ${model}`;
}

/** A model 2 is what any display of 24 rows is until a host asks for more. Any other model must be the terminal's own. */
export function checkModel(setup: DisplaySetup, { sizes, colour }: Profile): void {
  const model = MODEL[setup.model];
  const wanted = sizesOf(model, setup.oversize);
  const fits = sameSize(wanted.alternate, COMMON_MODEL.alternate) || sameSize(wanted.alternate, sizes.alternate);
  if (!fits || !sameSize(wanted.default, sizes.default) || (model.colour && !colour)) {
    throw new Unsupported([modelName(setup)]);
  }
}

/** Skips the scenario at the first record that would show the terminal to differ from the display that it asked for. */
function checkRecord(record: Uint8Array, setup: DisplaySetup, profile: Profile): void {
  const model = MODEL[setup.model];
  const needed = [...streamNeeds(record).capabilities];
  const missing = needed.filter((name) => !profile.capabilities.includes(name));
  if (missing.length > 0) throw new Unsupported(missing);
  if (!model.traits && needed.includes('extended-data-stream')) throw new Unsupported(['model-3277']);
  const unclaimed = unclaimedIn(record, profile);
  if (unclaimed.length > 0) throw new Unsupported(unclaimed);

  const command = commandOf(record[0]);
  const fields = command === COMMAND['write-structured-field'] ? splitStructuredFields(record).fields : [];
  const alternate =
    command === COMMAND['erase-write-alternate'] || fields.some((field) => sizeSetBy(field) === 'alternate');
  const queries = partitionReads(record).includes('query');
  const otherSize = !sameSize(sizesOf(model, setup.oversize).alternate, profile.sizes.alternate);
  if ((otherSize && (alternate || queries)) || (queries && model.colour !== profile.colour)) {
    throw new Unsupported([modelName(setup)]);
  }
}

/** The terminal, once it has been cleaned, as the display of one scenario. */
export function displayOn(link: Link, profile: Profile, setup: DisplaySetup): Device {
  const inbound: Uint8Array[] = [];
  let unreadable = false;
  // The reference emulator tells which records are in error. Those are the ones at which an emulator hangs up.
  const reference = new Display(setup);
  let provoked = false;
  const exchange = async (record?: Uint8Array): Promise<Uint8Array> => {
    const { replies, buffer } = await link.exchange(record);
    inbound.push(...replies);
    return buffer;
  };
  return {
    line: {
      send: async (record) => {
        checkRecord(record, setup, profile);
        unreadable ||= streamNeeds(record).unreadable;
        provoked ||= reference.execute(record).rejection !== undefined;
        await exchange(record);
      },
      receive: async () => inbound.splice(0),
    },
    screen: {
      read: async () => {
        if (unreadable) throw new Unsupported(['a view of the screen itself']);
        return screenOf(await exchange(), profile);
      },
    },
    // A terminal that does not outlive the scenario fails it, however many reads it answered first.
    close: async () => {
      if (provoked) await link.linger();
      await clean(link, profile);
    },
  };
}

/** What follows from the buffer. A reply does not give its width, but its length tells which size the screen has. */
function screenOf(reply: Uint8Array, { sizes, colour }: Profile): ScreenImage {
  const { cells, cursor } = bufferContents(reply);
  const known = [sizes.default, sizes.alternate];
  const size = known.find(({ rows, columns }) => rows * columns === cells.length);
  if (!size) {
    const expected = [...new Set(known.map(({ rows, columns }) => rows * columns))].join(' or ');
    throw new PeerError(`The reply to Read Buffer has ${cells.length} positions, not ${expected}.`);
  }
  if (cursor >= cells.length) throw new PeerError(`The reply to Read Buffer puts the cursor at address ${cursor}.`);
  const buffer = new Buffer3270(size);
  buffer.cells.set(cells);
  buffer.cursor = cursor;
  return imageOf(buffer, { codePage: codePage(), colour });
}
