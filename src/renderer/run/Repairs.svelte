<script lang="ts">
  import type { RepairView } from '../../shared/results';
  import Comparison from '../chat/Comparison.svelte';
  import Sheet from '../controls/Sheet.svelte';
  import { app, screen } from '../services';

  const t = $derived(app.t.runs.repairs);
  let repairs = $state.raw<RepairView[]>();

  $effect(() => {
    void app.library.revision;
    void app.ask('listRepairs', undefined).then((answer) => answer.ok && (repairs = answer.value));
  });

  function decide({ name, stepId }: RepairView, accept: boolean): void {
    app.tell('decideRepair', { name, stepId, accept }, (accept ? t.accepted : t.refused)(name));
  }

  /** One renamed button is repaired in every test that presses it. */
  const alike = (repair: RepairView): RepairView[] =>
    repairs?.filter((other) => changeOf(other) === changeOf(repair)) ?? [];
  const changeOf = ({ before, after }: RepairView): string => JSON.stringify([before.lines, after.lines]);

  async function acceptAll(all: RepairView[]): Promise<void> {
    for (const { name, stepId } of all) await app.ask('decideRepair', { name, stepId, accept: true });
  }
</script>

<Sheet title={t.title} size="wide" onclose={screen.goBack}>
  <p class="lead">{repairs?.length === 0 ? t.none : t.lead}</p>
  {#if repairs?.length}
    <ul class="stack" aria-label={t.title}>
      {#each repairs as repair (`${repair.name}/${repair.stepId}`)}
        {@const all = alike(repair)}
        <li class="card stack" aria-label={repair.name}>
          <div class="row wrap">
            <div class="grow">
              <h3>{repair.name}</h3>
              <p class="hint">
                {[app.t.runs.step(repair.step, repair.description), repair.environment].filter(Boolean).join(' · ')}
              </p>
            </div>
            <button
              class="button"
              onclick={() => {
                decide(repair, false);
              }}
            >
              {t.refuse}
            </button>
            {#if all.length > 1}<button class="button" onclick={() => void acceptAll(all)}>
                {t.acceptAlike(all.length)}
              </button>{/if}
            <button
              class="button primary"
              onclick={() => {
                decide(repair, true);
              }}
            >
              {t.accept}
            </button>
          </div>
          <Comparison mismatch={{ expected: repair.before, actual: repair.after }} titles={[t.before, t.after]} />
        </li>
      {/each}
    </ul>
  {/if}
</Sheet>

<style>
  .lead {
    max-width: 720px;
    color: var(--muted);
  }
  ul {
    gap: 16px;
  }
  li {
    padding: 14px 16px;
    overflow-wrap: anywhere;
  }
</style>
