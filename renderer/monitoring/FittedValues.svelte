<!-- Fitted values with their ranges. -->
<script lang="ts">
  import { FIT_WORDS, writeEstimate } from '../../core/run/fit/words.ts';
  import type { Estimated } from '../../core/linalg/estimation.ts';
  import type { Quantity } from '../../core/text/units.ts';
  import { preferences, t } from '../state/preferences.svelte.ts';

  const { rows }: { rows: (Estimated & { label: string; quantity: Quantity })[] } = $props();
  const format = $derived(preferences.format);
</script>

<table aria-label={t(FIT_WORDS.fitted)}>
  <thead class="muted">
    <tr><td></td><th>{t(FIT_WORDS.fitted)}</th><th>{t(FIT_WORDS.range)}</th></tr>
  </thead>
  <tbody>
    {#each rows as row, place (place)}
      {@const { value, range } = writeEstimate(row, row.quantity, format)}
      <tr>
        <th scope="row">{row.label} <span class="muted">{format.unit(row.quantity)}</span></th>
        <td><b>{value}</b></td>
        <td class:warning={!row.determined}>{range}</td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    border-spacing: 0;
    font-size: 12px;
    font-variant-numeric: tabular-nums;
  }
  th,
  td {
    padding: 2px 0 2px 6px;
    font-weight: 400;
    text-align: right;
    white-space: nowrap;
  }
  th[scope='row'] {
    padding-left: 0;
    text-align: left;
    white-space: normal;
  }
  b {
    font-weight: 600;
  }
</style>
