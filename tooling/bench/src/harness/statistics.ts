export function median(samples: readonly number[]): number {
  const sorted = [...samples].sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
}

/** Half the distance between the extremes, as a share of the median. One sample has none. */
export function spread(samples: readonly number[]): number | undefined {
  const centre = Math.abs(median(samples));
  if (samples.length < 2 || centre === 0) return undefined;
  return (Math.max(...samples) - Math.min(...samples)) / 2 / centre;
}

/** Noise only adds time, so a low quantile is steadier than the median. */
export function lowerQuartile(samples: readonly number[]): number {
  return [...samples].sort((a, b) => a - b)[Math.floor((samples.length - 1) / 4)];
}
