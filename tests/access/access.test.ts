// The suites share one shop. Generated input goes last, since it leaves the shop in any state.
import './bad-input.suite.ts';
import './callers.suite.ts';
import './route-walk.suite.ts';
import './generated-input.suite.ts';
