<!-- The first rows of a file, under what each column was taken to hold. -->
<script lang="ts" generics="Role extends string">
  import type { Row } from '../../core/exchange/sheets/types.ts';
  import type { Text } from '../../core/text/language.ts';
  import { IMPORT } from '../locales/boreholes.ts';
  import { t } from '../state/preferences.svelte.ts';

  interface Props {
    rows: Row[];
    titleRows: number;
    roles: Role[];
    names: Record<Role, Text>;
    /** The role whose column takes the spare width. */
    wide?: Role;
    /** The lines that have an error. */
    unread: (number | undefined)[];
    onrole: (place: number, role: Role) => void;
  }

  const { rows, titleRows, roles, names, wide, unread, onrole }: Props = $props();
  const MOST_ROWS = 60;
</script>

<div class="scroll">
  <table aria-label={t(IMPORT.columns)}>
    <thead>
      <tr>
        <th>{t(IMPORT.line)}</th>
        {#each roles as role, at (at)}
          <th class:wide={role === wide}>
            <select
              aria-label={t(IMPORT.column(at + 1))}
              title={t(names[role])}
              class:muted={role === 'ignored'}
              bind:value={() => role, (next: Role) => onrole(at, next)}
            >
              {#each Object.entries<Text>(names) as [value, name] (value)}<option {value}>{t(name)}</option>{/each}
            </select>
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each rows.slice(0, MOST_ROWS) as { line, cells }, at (line)}
        <tr class:titles={at < titleRows} class:unread={unread.includes(line)}>
          <td class="muted">{line}</td>
          {#each roles as role, column (column)}
            <td class="clip" class:muted={role === 'ignored'} title={cells[column]}>{cells[column]}</td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .scroll {
    flex: 1;
    min-height: 0;
    overflow: auto;
  }
  table {
    min-width: 100%;
    border-spacing: 0;
    overflow-wrap: normal;
  }
  th {
    position: sticky;
    top: 0;
    padding: 4px;
    background: var(--panel);
    color: var(--muted);
    font-weight: 500;
  }
  th:not(:first-child) {
    color: var(--ink);
  }
  select {
    min-width: 100%;
    max-width: 150px;
    font-size: 12px;
    field-sizing: content;
  }
  .wide {
    width: 100%;
  }
  td {
    max-width: 0;
    padding: 3px 8px;
    border-top: 1px solid var(--line);
  }
  .titles {
    font-weight: 600;
  }
  .unread {
    background: var(--error-wash);
  }
</style>
