<script lang="ts">
  import type { Environment } from '../../shared/environment';
  import { borrowFocus, onEscape } from '../controls/attachments';
  import { app, notice } from '../services';

  const { environment, onclose }: { environment?: Environment; onclose: () => void } = $props();

  const t = $derived(app.t.runs.environments);
  const id = $props.id();
  const PAIR = /^([^=＝]+)[=＝](.*)$/;

  async function save(event: SubmitEvent & { currentTarget: HTMLFormElement }): Promise<void> {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const typed = (field: string): string => String(form.get(field) ?? '').trim();
    const lines = typed('values').split('\n');
    const bad = lines.findIndex((line) => line.trim() !== '' && !PAIR.test(line));
    if (bad >= 0) return notice.complain(t.badLine(bad + 1));
    const pairs = lines.flatMap((line) => {
      const [, name, value = ''] = PAIR.exec(line) ?? [];
      return name ? [[name.trim(), value.trim()] as const] : [];
    });
    const changed = {
      name: typed('name'),
      baseUrl: typed('baseUrl'),
      values: Object.fromEntries(pairs),
      trustsCertificate: form.has('trust') || undefined,
    };
    if ((await app.ask('changeEnvironment', { name: environment?.name, environment: changed })).ok) onclose();
  }
</script>

<form class="stack" aria-label={environment?.name ?? t.add} onsubmit={save} {@attach onEscape(onclose)}>
  <label class="field">
    <span>{t.name}</span>
    <input
      class="input"
      name="name"
      required
      spellcheck="false"
      placeholder="staging"
      defaultValue={environment?.name ?? ''}
      {@attach borrowFocus}
    />
  </label>
  <div>
    <label class="field">
      <span>{t.baseUrl}</span>
      <input
        class="input"
        name="baseUrl"
        spellcheck="false"
        placeholder="https://staging.example.com"
        aria-describedby="{id}-url"
        defaultValue={environment?.baseUrl ?? ''}
      />
    </label>
    <p class="hint" id="{id}-url">{t.baseUrlHint}</p>
  </div>
  <div>
    <label class="field">
      <span>{t.values}</span>
      <textarea
        class="input"
        name="values"
        rows="4"
        spellcheck="false"
        placeholder="email=ann@example.com"
        aria-describedby="{id}-values"
        defaultValue={Object.entries(environment?.values ?? {})
          .map((pair) => pair.join('='))
          .join('\n')}></textarea>
    </label>
    <p class="hint" id="{id}-values">{t.valuesHint}</p>
  </div>
  <label class="row">
    <input type="checkbox" name="trust" defaultChecked={environment?.trustsCertificate} />{t.trust}
  </label>
  <div class="row">
    <button class="button primary">{app.t.common.save}</button>
    <button type="button" class="button quiet" onclick={onclose}>{app.t.common.cancel}</button>
  </div>
</form>

<style>
  form {
    gap: 12px;
  }
  textarea {
    height: auto;
    padding: 6px 10px;
    resize: vertical;
  }
  .hint {
    margin-top: 4px;
  }
</style>
