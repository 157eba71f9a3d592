// Loads an example's stock, prices, campaigns and coupons into the running shop:
//   node examples/load.mjs examples/basic-shop
import fs from 'node:fs';
import { join } from 'node:path';

const { HOLDFAST_URL, HOLDFAST_OPERATOR_KEY, HOLDFAST_DATA_DIR = '.holdfast' } = process.env;
const [folder] = process.argv.slice(2);

function findShop() {
  if (HOLDFAST_URL && HOLDFAST_OPERATOR_KEY) {
    return { url: HOLDFAST_URL, operatorKey: HOLDFAST_OPERATOR_KEY };
  }
  const endpoints = join(HOLDFAST_DATA_DIR, 'endpoints.json');
  if (!fs.existsSync(endpoints)) {
    throw new Error('Start the shop first, or set HOLDFAST_URL and HOLDFAST_OPERATOR_KEY.');
  }
  return JSON.parse(fs.readFileSync(endpoints, 'utf8'));
}

async function post({ url, operatorKey }, path, content) {
  const isFile = Buffer.isBuffer(content);
  const response = await fetch(`${url}/v1/admin/${path}`, {
    method: 'POST',
    headers: {
      authorization: `Bearer ${operatorKey}`,
      'content-type': isFile ? 'application/octet-stream' : 'application/json',
    },
    body: isFile ? content : JSON.stringify(content),
  });
  const answer = await response.json();
  if (!response.ok) throw new Error(`${path}: ${answer.detail}`);
  for (const warning of answer.warnings ?? []) console.error(warning);
  return answer;
}

async function load(shop) {
  const file = (name) => fs.readFileSync(join(folder, name));
  const campaigns = JSON.parse(file('campaigns.json').toString());
  await post(shop, 'imports?asOf=now', file('stock.csv'));
  await post(shop, 'catalog/imports', file('catalog.csv'));
  for (const { coupons = [], ...campaign } of campaigns) {
    const { id: campaignId } = await post(shop, 'campaigns', campaign);
    for (const coupon of coupons) await post(shop, 'coupons', { ...coupon, campaignId });
  }
  console.log(`Loaded ${folder} into ${shop.url}.`);
}

try {
  if (!folder) throw new Error("Name an example's folder, such as examples/basic-shop.");
  await load(findShop());
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
