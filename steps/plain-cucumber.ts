// greenbar/steps: the steps that test an application, for a project that runs cucumber-js itself.
import '../src/harness/runner/cucumber/plain-cucumber.js';
import './indicators.js';
import './keyboard.js';
import './screen.js';
import './attributes.js';
import './application.js';
import './application-fields.js';
