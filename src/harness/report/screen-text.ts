import { visible } from '../../base/text.js';
import type { ScreenImage } from '../../devices/3270/screen-image.js';

/** The rows that are not blank, each after its number. Several lines, with no line feed after the last. */
export function screenText({ rows, cursor }: ScreenImage): string {
  const lines = rows.flatMap((row, index) =>
    row.trim() ? [`  ${String(index + 1).padStart(3)} |${visible(row.trimEnd())}`] : [],
  );
  const heading = `  Screen${lines.length > 0 ? '' : ' (blank)'}, with the cursor at row ${cursor.row} column ${cursor.column}:`;
  return [heading, ...lines].join('\n');
}
