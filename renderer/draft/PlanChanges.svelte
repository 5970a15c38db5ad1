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
  const { changes, unchanged } = $derived(revision);
</script>

<section class="block stack" aria-label={t(UNDERLAY.changes)}>
  <h3 class="caption">{t(UNDERLAY.changes)}</h3>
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
  <div class="line">
    <p class="muted grow">{unchanged ? t(UNDERLAY.unchanged(unchanged)) : ''}</p>
    {#if changes.length > 1}
      <button type="button" onclick={() => onanswer(changes, true)}>{t(UNDERLAY.tickAll)}</button>
      <button type="button" onclick={() => onanswer(changes, false)}>{t(UNDERLAY.tickNone)}</button>
    {/if}
  </div>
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
