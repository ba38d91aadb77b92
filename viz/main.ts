import './styles/page.css';
import './styles/panels.css';
import './styles/details.css';
import './styles/coordination.css';
import './styles/search.css';
import './styles/stage.css';
import './styles/brush.css';
import './styles/charts.css';
import './styles/compare.css';
import './styles/explorer.css';
import { DATA_ELEMENT_ID, type PageData } from '../src/output/page/page-data';
import { startExplorer } from './explorer/start';
import { showPage } from './page/show-page';

// A page in a file holds its data, and one from `tweetgraph serve` asks for it.
const embedded = document.getElementById(DATA_ELEMENT_ID);
if (embedded) showPage(JSON.parse(embedded.textContent) as PageData);
else void startExplorer();
