/** The box that a chart is drawn in. It is as many units wide as the history has gaps between samples. */
export const WIDTH = 119
export const HEIGHT = 40

/** An SVG path with the latest value at the right edge and the highest at the top. Empty without two values. */
export function linePath(values: number[]): string {
  if (values.length < 2) return ''
  const top = Math.max(...values) || 1
  const left = WIDTH - (values.length - 1)
  const points = values.map((value, index) => `${left + index},${(HEIGHT * (1 - value / top)).toFixed(1)}`)
  return `M${points.join('L')}`
}

export function areaPath(values: number[]): string {
  const line = linePath(values)
  return line && `${line}V${HEIGHT}H${WIDTH - (values.length - 1)}Z`
}

export function average(values: number[]): number {
  return values.length === 0 ? 0 : values.reduce((sum, value) => sum + value, 0) / values.length
}
