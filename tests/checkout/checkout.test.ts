// The suites share one shop.
import './prices.suite.ts';
import './carts.suite.ts';
import './promotions.suite.ts';
import './settlement.suite.ts';
import './payments.suite.ts';
