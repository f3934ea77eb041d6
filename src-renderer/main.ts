import { setLocale } from '@shared/base/locale'
import { mount } from 'svelte'
import App from './app/App.svelte'
import { AppState } from './app/app-state.svelte'
import { connect } from './app/bridge'
import { runCommand } from './app/commands'
import './base.css'
import './tokens.css'

setLocale(window.shiftproof.locale)
const app = new AppState(connect(window.shiftproof))
app.main.on('command', (command) => runCommand(app, command))
mount(App, { target: document.body, props: { app } })
void app.start()
