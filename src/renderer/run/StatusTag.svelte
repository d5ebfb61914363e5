<script lang="ts">
  import type { TestProgress } from '../../shared/results';
  import { app } from '../services';
  import { TONES } from './tones';

  const { status }: { status: TestProgress['status'] } = $props();
</script>

<span class="tag {TONES[status]}">{app.t.runs.statuses[status]}</span>
