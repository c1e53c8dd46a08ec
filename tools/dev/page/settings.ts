/** What the server tells the page, as JSON in the `data-settings` of its body. */
export interface PageSettings {
  readonly baseUrl: string;
  readonly seed?: number;
  readonly params?: unknown;
}
