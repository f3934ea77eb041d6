export const USUAL_SHIFTS = ['Early', 'Late', 'Night']
