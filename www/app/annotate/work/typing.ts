import { Store } from "../../state/Store.js";

/** The fields that hold typing which is not yet an edit, and so is not saved. */
class Typing extends Store {
  private readonly fields = new Set<object>();

  get anywhere(): boolean {
    return this.fields.size > 0;
  }

  has(field: object): boolean {
    return this.fields.has(field);
  }

  begin(field: object): void {
    this.fields.add(field);
    this.announce();
  }

  end(field: object): void {
    if (this.fields.delete(field)) this.announce();
  }
}

export const typing: Typing = new Typing();
