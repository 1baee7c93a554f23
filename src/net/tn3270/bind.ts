import type { Sizes } from '../../devices/3270/datastream/models.js';
import type { Size } from '../../devices/3270/screen-image.js';
import { codePage } from '../../devices/shared/code-page.js';
import { byName } from '../../devices/shared/tables.js';
import { BIND_FIELDS } from '../../generated/telnet/bind-fields.js';
import { BIND_SIZES } from '../../generated/telnet/bind-sizes.js';

const FIELD = byName(BIND_FIELDS);

/** What a BIND image (RFC 2355 section 10.3) means to a display. */
export interface Bind {
  /** The host application's name; empty if the image stops short of it. */
  application: string;
  sizes: Sizes;
}

/** `fitted` holds the display's own sizes, which stand if the image asks for none or for one that it cannot show. */
export function readBind(image: Uint8Array, fitted: Sizes): Bind {
  const { offset } = FIELD.application;
  const name = image.subarray(offset + 1, offset + 1 + (image[offset] ?? 0));
  return {
    application: Array.from(name, (code) => codePage().character(code) ?? ' ').join(''),
    sizes: sizesIn(image, fitted) ?? fitted,
  };
}

function sizesIn(image: Uint8Array, fitted: Sizes): Sizes | undefined {
  const rule = BIND_SIZES.find(({ code }) => code === image[FIELD['size-code'].offset]);
  if (!rule) return undefined;
  const sizeAt = ({ offset }: { offset: number }): Size => ({ rows: image[offset], columns: image[offset + 1] });
  const sources = {
    'model-default': fitted.default,
    'model-alternate': fitted.alternate,
    'default-size': sizeAt(FIELD['default-size']),
    'alternate-size': sizeAt(FIELD['alternate-size']),
  };
  const sizes = { default: sources[rule.default], alternate: sources[rule.alternate] };
  const fits = (size: Size): boolean =>
    (['rows', 'columns'] as const).every(
      (way) => size[way] >= fitted.default[way] && size[way] <= fitted.alternate[way],
    );
  return fits(sizes.default) && fits(sizes.alternate) ? sizes : undefined;
}
