// A proof by prices as files and databases hold it, where its fields tell its kind.
import type { CaseProof, Cut, PriceProof, Prices, Proof, RankPrices } from './proof'

export type Untagged = Prices & { cut: Cut | null; rank?: RankPrices }
export type StoredProof = Untagged | CaseProof

/** One with both a cut and rank prices keeps both, for the checker to refuse. */
export function tagged({ cut, rank, ...prices }: Untagged): PriceProof {
  const kind = rank ? 'rank' : cut ? 'cut' : 'worthwhile'
  return { kind, ...prices, ...(cut && { cut }), ...(rank && { rank }) } as PriceProof
}

export function untagged(proof: PriceProof): Untagged {
  const { decimals, placePrice, workerPrices, taskPrices, cut = null, rank } = proof
  return { decimals, placePrice, workerPrices, taskPrices, cut, ...(rank && { rank }) }
}

export function toStored(proof: Proof): StoredProof {
  return proof.kind === 'cases' ? proof : untagged(proof)
}

export function fromStored(proof: StoredProof): Proof {
  return 'aims' in proof ? proof : tagged(proof)
}
