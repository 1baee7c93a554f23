import type { VNode } from 'preact';
import type { Picture } from '../../../devices/3250/picture.js';
import { PictureSvg } from '../picture-svg.js';

export function PictureView({ picture }: { picture: Picture }): VNode {
  const { lines, points, characters, cursor, microseconds, refreshRate } = picture;
  if (lines.length + points.length + characters.length === 0 && !cursor) {
    return <p class="aside">The 3251 shows nothing.</p>;
  }
  return (
    <figure>
      <PictureSvg picture={picture} />
      <figcaption class="aside">
        The last regeneration, with 0,0 at the bottom left.
        {microseconds > 0 && ` It took ${microseconds} µs.`}
        {refreshRate > 0 && ` The refresh rate is ${Math.round(refreshRate)} cps.`}
      </figcaption>
    </figure>
  );
}
