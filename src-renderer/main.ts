import { setLocale } from '@shared/base/locale'
import { mount } from 'svelte'
import App from './app/App.svelte'
import { AppState } from './app/app-state.svelte'
import { connect } from './app/bridge'
import './base.css'
import './tokens.css'

setLocale(window.shiftproof.locale)
const app = new AppState(connect(window.shiftproof))
mount(App, { target: document.body, props: { app } })
void app.start()
