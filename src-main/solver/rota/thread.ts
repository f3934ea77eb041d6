// A thread with one search for a rota.
import { serve } from '../../threads/serve'
import { rotaJobs } from './jobs'

serve(rotaJobs())
