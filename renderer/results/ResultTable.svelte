<!-- A table of results whose rows follow, and lead, the selection in the drawings. -->
<script lang="ts">
  import type { Mark } from '../inputs/input-table.ts';
  import { selection } from '../state/selection.svelte.ts';
  import Grid from '../ui/grid/Grid.svelte';
  import type { Table } from './columns.ts';

  const { table, label, hint }: { table: Table; label: string; hint?: string } = $props();

  /** The rows last selected here. They stand until the selection changes elsewhere. */
  let own = $state.raw<{ rows: number[]; marks: Mark[]; count: number }>();
  const keyOf = ({ list, id }: Mark): string => `${list}/${id}`;

  const selected = $derived.by(() => {
    if (own?.marks === selection.marks && own.count === table.count) return own.rows;
    const marked = new Set(selection.marks.map(keyOf));
    return [...Array(table.count).keys()].filter((row) => table.marks?.(row).every((mark) => marked.has(keyOf(mark))));
  });

  function onselect(rows: number[]): void {
    const marks = new Map(rows.flatMap((row) => table.marks?.(row) ?? []).map((mark) => [keyOf(mark), mark]));
    if (table.marks) selection.selectMarks([...marks.values()]);
    own = { rows, marks: selection.marks, count: table.count };
  }
</script>

<Grid {label} {hint} count={table.count} columns={table.columns} {selected} {onselect} />
