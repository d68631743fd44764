declare module 'unitmath' {
  interface Unit {
    readonly value: number;
    to(unit: string): Unit;
  }
  export default function unit(value: number, unit: string): Unit;
}
