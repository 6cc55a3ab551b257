/** Tries the candidates in turn. If all fail, the first one's error is thrown. */
export async function firstToSucceed<Candidate, Result>(
  candidates: readonly Candidate[],
  attempt: (candidate: Candidate) => Promise<Result>,
): Promise<Result> {
  const errors: unknown[] = [];
  for (const candidate of candidates) {
    try {
      return await attempt(candidate);
    } catch (error) {
      errors.push(error);
    }
  }
  throw errors[0];
}
