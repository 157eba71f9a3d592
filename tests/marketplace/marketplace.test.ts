// The suites share one shop.
import './taxonomy.suite.ts';
import './listings.suite.ts';
import './sales.suite.ts';
import './bargaining.suite.ts';
import './media.suite.ts';
import './search.suite.ts';
// This one goes last.
import './read-models.suite.ts';
