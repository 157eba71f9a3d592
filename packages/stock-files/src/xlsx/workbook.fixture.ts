import { strToU8, zipSync } from 'fflate';

/** Text goes to the shared strings. `{ xml }` is what follows a cell's reference. */
type Written = string | number | null | { xml: string };

export const dateCell = (serial: number) => ({ xml: ` s="1"><v>${serial}</v>` });
export const paddedCell = (number: number) => ({ xml: ` s="2"><v>${number}</v>` });

const TYPES = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const STYLES = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0000"/></numFmts>
  <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
  <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>`;

export function workbook(sheets: Record<string, Written[][]>, { date1904 = 0, hidden = '' } = {}) {
  const texts = new Map<string, number>();
  const cell = (value: Written, reference: string) => {
    if (value === null) return '';
    if (typeof value === 'object') return `<c r="${reference}"${value.xml}</c>`;
    if (typeof value === 'number') return `<c r="${reference}"><v>${value}</v></c>`;
    if (!texts.has(value)) texts.set(value, texts.size);
    return `<c r="${reference}" t="s"><v>${texts.get(value)}</v></c>`;
  };
  const line = (values: Written[], index: number) => {
    const cells = values.map((value, at) => cell(value, `${'ABCDEFGH'[at]}${index + 1}`));
    return values.length === 0 ? '' : `<row r="${index + 1}">${cells.join('')}</row>`;
  };
  const link = (id: string, type: string) =>
    `<Relationship Id="${id}" Type="${TYPES}/${type}" Target="${id}.xml"/>`;
  const parts: Record<string, string> = { 'xl/styles.xml': STYLES };
  let [links, list] = [link('styles', 'styles') + link('sharedStrings', 'sharedStrings'), ''];
  Object.entries(sheets).forEach(([name, rows], index) => {
    const id = `sheet${index + 1}`;
    const data = `<sheetData>${rows.map(line).join('')}</sheetData>`;
    parts[`xl/${id}.xml`] = `<worksheet>${data}</worksheet>`;
    links += link(id, 'worksheet');
    list += `<sheet name="${name}" state="${name === hidden ? 'hidden' : 'visible'}" r:id="${id}"/>`;
  });
  const shared = [...texts.keys()].map((text) => `<si><t>${text.replace(/&/g, '&amp;')}</t></si>`);
  parts['xl/sharedStrings.xml'] = `<sst>${shared.join('')}</sst>`;
  parts['xl/_rels/workbook.xml.rels'] = `<Relationships>${links}</Relationships>`;
  parts['xl/workbook.xml'] =
    `<workbook><workbookPr date1904="${date1904}"/><sheets>${list}</sheets></workbook>`;
  const files = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
  return Buffer.from(zipSync(Object.fromEntries(files)));
}
