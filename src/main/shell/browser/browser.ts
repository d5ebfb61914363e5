import type { Page } from 'playwright-core';
import type { OpenStage } from '../../page/stage';
import { EmbeddedStage, type StageSetting } from './embedded-stage';

/** The browser in the window. The latest stage is the one on show. */
export class EmbeddedBrowser {
  private current?: EmbeddedStage;

  constructor(private readonly setting: StageSetting) {}

  readonly openStage: OpenStage = async (questions, { device } = {}) => {
    const onTabs: StageSetting['onTabs'] = (tabs) => {
      if (stage === this.current) this.setting.onTabs(tabs);
    };
    const stage = new EmbeddedStage({ ...this.setting, onTabs }, questions, device);
    this.current = stage;
    try {
      await stage.connect();
    } catch (error) {
      await stage.close();
      throw error;
    }
    return stage;
  };

  async pageOf(id: number): Promise<Page | undefined> {
    return this.current?.pageOf(id);
  }

  selectTab(id: number): void {
    this.current?.selectTab(id);
  }

  closeTab(id: number): void {
    this.current?.closeTab(id);
  }
}
