export type TermsBlock = { kind: 'heading' | 'paragraph' | 'list'; texts: string[] };

const HEADING = /^#{1,6}\s+/;
const BULLET = /^[-*•]\s+/;
const NUMBERED = /^\(?(\d{1,2}(\.\d+)*|[a-z])[.)]\s/;

/** Plain text in blocks: a blank line parts them, `#` starts a heading and `-` a list's item. */
export function blocksOf(text: string): TermsBlock[] {
  const blocks: TermsBlock[] = [];
  let open: TermsBlock | undefined;

  function begin(kind: TermsBlock['kind'], first: string): TermsBlock {
    const block = { kind, texts: [first] };
    blocks.push(block);
    return block;
  }

  for (const line of text.split(/\r\n?|\n/).map((each) => each.trim())) {
    if (line === '' || HEADING.test(line)) {
      if (line) begin('heading', line.replace(HEADING, ''));
      open = undefined;
    } else if (BULLET.test(line)) {
      const item = line.replace(BULLET, '');
      if (open?.kind === 'list') open.texts.push(item);
      else open = begin('list', item);
    } else if (open && !NUMBERED.test(line)) {
      open.texts.push(`${open.texts.pop()} ${line}`);
    } else {
      open = begin('paragraph', line);
    }
  }
  return blocks;
}
