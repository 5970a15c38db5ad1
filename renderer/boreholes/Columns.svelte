<!-- One of a log's tables, with the role of each column. -->
<script lang="ts">
  import { ROLE_NAMES } from '../../core/exchange/spt/types.ts';
  import { IMPORT } from '../locales/boreholes.ts';
  import { t } from '../state/preferences.svelte.ts';
  import Choice from '../ui/Choice.svelte';
  import RolePreview from '../ui/RolePreview.svelte';
  import type { Draft } from './draft.svelte.ts';

  const { draft }: { draft: Draft } = $props();
  let place = $state(0);
  const table = $derived(draft.tables[place]);
  const unread = $derived(
    draft.log.problems.filter(
      ({ severity, sheet }) => severity === 'error' && sheet === draft.sheets[table.sheet].name,
    ),
  );
  const names = $derived(
    draft.tables.map(({ sheet, headerRow }, at) => {
      const { name, rows } = draft.sheets[sheet];
      return [at, t(IMPORT.tableAt(name, rows[headerRow].line))] as const;
    }),
  );
</script>

{#if names.length > 1}
  <div class="bar">
    <Choice label={t(IMPORT.table)} value={place} options={names} onchange={(at) => (place = at)} />
  </div>
{/if}
<RolePreview
  rows={draft.sheets[table.sheet].rows.slice(table.headerRow)}
  titleRows={table.headerRows}
  roles={table.columns.map(({ role }) => role)}
  names={ROLE_NAMES}
  wide="soil"
  unread={unread.map(({ line }) => line)}
  onrole={(at, role) => draft.setRole(table, at, role)}
/>
