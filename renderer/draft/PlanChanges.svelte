<!-- What a DXF plan changes in the building's columns, each with a tick to accept it. -->
<script lang="ts">
  import { CHANGE_KINDS, type Change, type Revision } from '../../core/exchange/dxf/revision.ts';
  import { UNDERLAY } from '../locales/underlay.ts';
  import { t } from '../state/preferences.svelte.ts';

  interface Props {
    revision: Revision;
    accepted: Change[];
    onanswer: (changes: Change[], accept: boolean) => void;
  }

  const { revision, accepted, onanswer }: Props = $props();
  const FEW = 5;
  const KINDS = Object.keys(CHANGE_KINDS);
  const { unchanged } = $derived(revision);
  const changes = $derived(
    revision.changes.toSorted(
      (a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || a.id.localeCompare(b.id, 'en', { numeric: true }),
    ),
  );
</script>

<section class="block stack" aria-label={t(UNDERLAY.changes)}>
  <h3 class="caption">{t(UNDERLAY.changes)}</h3>
  {#if changes.length > FEW}
    <div class="line">
      <button type="button" class="outlined" onclick={() => onanswer(changes, true)}>{t(UNDERLAY.tickAll)}</button>
      <button type="button" class="outlined" onclick={() => onanswer(changes, false)}>{t(UNDERLAY.tickNone)}</button>
    </div>
  {/if}
  {#if changes.length}
    <table>
      <tbody>
        {#each changes as change (change.key)}
          {@const on = accepted.includes(change)}
          <tr class:muted={!on}>
            <td>
              <label class="line">
                <input
                  type="checkbox"
                  aria-label="{change.id}: {t(CHANGE_KINDS[change.kind])}"
                  bind:checked={() => on, (accept) => onanswer([change], accept)}
                />
                <b>{change.id}</b>
              </label>
            </td>
            <td class:error={on && change.kind === 'removed'}>{t(CHANGE_KINDS[change.kind])}</td>
            <td>{t(change.detail)}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
  {#if unchanged}<p class="muted">{t(UNDERLAY.unchanged(unchanged))}</p>{/if}
</section>

<style>
  section {
    gap: 6px;
    font-size: 12px;
  }
  table {
    border-spacing: 0;
  }
  td {
    padding: 2px 8px 2px 0;
    white-space: nowrap;
  }
  td:last-child {
    width: 100%;
    padding-right: 0;
    white-space: normal;
  }
  b {
    font-weight: 600;
  }
</style>
