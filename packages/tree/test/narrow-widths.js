/* Stands in for the B-tree's widths, so that nodes split and merge all the time. */
export const MAX_WIDTH = 12;
export const NARROW_WIDTH = 6;
export const WIDE_FROM = 150;
export const MIN_WIDTH = 2;
