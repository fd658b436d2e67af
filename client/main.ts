import '@fontsource-variable/figtree/wght.css'
import './styles/tokens.css'
import './styles/base.css'
import { mount } from 'svelte'
import App from './App.svelte'
import { Api } from './api/api.svelte.ts'
import { registerServiceWorker } from './offline/register.ts'
import { reloadWhenOutdated } from './shell/reload-when-outdated.ts'

const api = new Api()
void api.ready.then(() => mount(App, { target: document.body, props: { api } }))
registerServiceWorker()
reloadWhenOutdated()
