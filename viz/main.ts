import './styles/page.css';
import './styles/panels.css';
import './styles/details.css';
import './styles/search.css';
import './styles/stage.css';
import './styles/brush.css';
import './styles/charts.css';
import { DATA_ELEMENT_ID, type PageData } from '../src/output/page/page-data';
import { showPage } from './page/show-page';

showPage(JSON.parse(document.getElementById(DATA_ELEMENT_ID)!.textContent) as PageData);
