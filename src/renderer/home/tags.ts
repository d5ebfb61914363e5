export const tagsIn = (typed: string): string[] => typed.split(/[\s,，、;；#]+/).filter(Boolean);
