import { setLocale } from '@shared/locale'
import { mount } from 'svelte'
import App from './app/App.svelte'
import { AppState } from './app/app-state.svelte'
import { connect } from './app/bridge'
import './tokens.css'
import './base.css'

setLocale(window.shiftproof.locale)
const app = new AppState(connect(window.shiftproof))
mount(App, { target: document.body, props: { app } })
void app.start()
