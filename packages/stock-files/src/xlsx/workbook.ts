import { posix } from 'node:path';
import { StockFileError } from '../stock-file-error.ts';
import type { Grid } from '../table/grid.ts';
import { listArchive, readPart, type Archive } from './archive.ts';
import { readNumberFormats } from './number-formats.ts';
import { sheetRows, unescaped, type SheetContext } from './sheet-rows.ts';

const WORKBOOK = 'xl/workbook.xml';

/** A grid for each sheet. Sheets are streamed; only the texts that they share stay in memory. */
export async function workbookGrids(path: string): Promise<Grid[]> {
  const archive = await listArchive(path);
  if (!archive.parts.has(WORKBOOK)) {
    throw new StockFileError(
      'The file is a zip archive or another kind of workbook (.ods, .xlsb, .numbers). ' +
        'Save it as xlsx or CSV.',
    );
  }
  const links = await readLinks(archive);
  const partOf = (type: string): string | undefined =>
    links.find((link) => link.type === type && archive.parts.has(link.part))?.part;
  const context: SheetContext = {
    texts: await readSharedTexts(archive, partOf('sharedStrings')),
    formats: await readNumberFormats(archive, partOf('styles')),
    countsFrom1904: false,
  };
  const grids: Grid[] = [];
  await readPart(archive, WORKBOOK, {
    open(tag, attributes) {
      if (tag === 'workbookPr') context.countsFrom1904 = /1|true/.test(attributes.date1904 ?? '');
      if (tag !== 'sheet') return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const link = links.find((each) => each.id === id && each.type === 'worksheet');
      if (link === undefined) return;
      grids.push({
        sheet: attributes.name ?? '',
        hidden: /hidden/i.test(attributes.state ?? ''),
        rows: () => sheetRows(archive, link.part, context),
      });
    },
  });
  return grids;
}

async function readLinks(archive: Archive): Promise<{ id: string; type: string; part: string }[]> {
  const links: { id: string; type: string; part: string }[] = [];
  await readPart(archive, 'xl/_rels/workbook.xml.rels', {
    open(tag, { Id = '', Type = '', Target = '' }) {
      if (tag !== 'Relationship' || links.length > archive.parts.size) return;
      const part = posix.resolve('/xl', Target).slice(1).toLowerCase();
      links.push({ id: Id, type: posix.basename(Type), part });
    },
  });
  return links;
}

async function readSharedTexts(archive: Archive, part: string | undefined): Promise<string[]> {
  const texts: string[] = [];
  if (part === undefined) return texts;
  let [text, isInText, isPhonetic] = ['', false, false];
  await readPart(archive, part, {
    open(tag) {
      if (tag === 'rPh') isPhonetic = true;
      isInText = tag === 't' && !isPhonetic;
    },
    text(piece) {
      if (isInText) text += piece;
    },
    close(tag) {
      isInText = false;
      if (tag === 'rPh') isPhonetic = false;
      if (tag !== 'si') return;
      texts.push(unescaped(text));
      text = '';
    },
  });
  return texts;
}
