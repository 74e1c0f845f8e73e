import { describe, expect, it } from 'vitest';
import { createRedactor } from '../../redactor.ts';
import { IN_URL, TOKEN_FORMATS, tokenShapes } from './token-formats.ts';

const { redactText } = createRedactor();
const ROUNDS = Number(process.env.TOKEN_SAMPLES ?? 30);

let seed = 1;
const below = (limit: number) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * limit);
const ASCII = String.fromCharCode(...Array.from({ length: 94 }, (_, i) => i + 33));

/** Fills each `[class]{length}` or `[class]{least,most}` with random characters. */
const fill = (template: string) =>
  template.replace(/(\[[^\]]+\])\{(\d+)(?:,(\d+))?\}/g, (_, set: string, least: string, most = least) => {
    const alphabet = ASCII.match(new RegExp(set, 'g')) as string[];
    return Array.from({ length: +least + below(most - +least + 1) }, () => alphabet[below(alphabet.length)]).join('');
  });

const [A, U, H, W] = ['[A-Za-z0-9]', '[A-Z0-9]', '[a-f0-9]', '[\\w-]'];

/** Each shape, and each prefix whose tokens have parts or a narrower alphabet than their row. */
const SAMPLES: Record<string, string[]> = {
  '1Password': [`A3-${U}{6}-${U}{11}-${U}{5}-${U}{5}-${U}{5}`, `A3-${U}{6}-${U}{6}-${U}{5}-${U}{5}-${U}{5}-${U}{5}`],
  Airtable: [`pat${A}{14}.${H}{64}`],
  'Alibaba Cloud': [`LTAI${A}{20}`],
  Authress: ['sc', 'ext', 'scauth', 'authress'].map(
    (p) => `${p}_${A}{5,30}.${A}{4,6}.acc[_-]{1}[a-z0-9-]{10,32}.[\\w+/=-]{30,120}`,
  ),
  Azure: [`${A}{52}JQQJ99${A}{26}`],
  'Azure DevOps': [`${A}{76}AZDO${A}{4}`, `${A}{75}AZDO${A}{5}`],
  Brevo: [`xkeysib-${H}{64}-${A}{16}`],
  ClickHouse: [`4b1d${A}{38}`],
  ClickUp: [`pk_[0-9]{7,8}_${U}{32}`],
  Cloudflare: [`v1.0-${H}{24}-${H}{146}`],
  'crates.io': [`cio${A}{32}`],
  Databricks: [`dapi${H}{32}`, `dapi${H}{32}-2`],
  Discord: [`${btoa('812345678901234567')}.${W}{6}.${W}{27,38}`],
  Doppler: [`dp.st.dev_personal.${A}{40,44}`],
  Dynatrace: [`dt0[cs]{1}[0-9]{2}.${U}{24}.${U}{64}`],
  Facebook: [`EAA[MC]{1}${A}{100,250}`],
  Flutterwave: ['FLWSECK_TEST-[a-h0-9]{32}-X', 'FLWSECK_TEST-[a-h0-9]{12}'],
  Harness: [`[ps]{1}at.${W}{22}.${A}{24}.${A}{20}`],
  HubSpot: [`pat-na1-${H}{8}-${H}{4}-${H}{4}-${H}{4}-${H}{12}`],
  'Hugging Face': ['hf_[A-Za-z]{34}', 'api_org_[A-Za-z]{34}'],
  Infracost: [`ico-${A}{32}`],
  Ionic: [`ion_${A}{42}`],
  Mailchimp: [`${H}{32}-us[0-9]{1,2}`],
  Mapbox: [`sk.${W}{32,128}.${W}{20,30}`, `sk.eyJ1Ijoi${A}{60}.${W}{22}`],
  MaxMind: [`${A}{6}_${A}{29}_mmk`],
  'Microsoft Entra': ['[\\w~.-]{3}[0-9]{1}Q~[\\w~.-]{31,34}'],
  'New Relic': [`NRAK-${U}{27}`],
  Notion: [`secret_${A}{43}`, `ntn_[0-9]{11}${A}{35}`],
  NuGet: ['oy2[a-z0-9]{43}'],
  'Octopus Deploy': [`API-${U}{26}`],
  OpenAI: [`sk-${H}{32}`, 'sk-[a-z0-9]{48}'],
  Plaid: [`access-sandbox-${H}{8}-${H}{4}-${H}{4}-${H}{4}-${H}{12}`],
  Salesforce: [`00${A}{13}![\\w.]{95}${A}{1}`],
  Sourcegraph: [`sgp_${H}{40}`, `sgp_local_${H}{40}`, `sgp_${H}{16}_${H}{40}`],
  Square: [`EAAA${W}{60}`],
  StackHawk: [`hawk.${W}{20}.${W}{20}`],
  Tailscale: [`tskey-auth-k${A}{10}CNTRL-${A}{32}`],
  Telegram: [`[0-9]{8,10}:${W}{35}`],
  Terraform: [`${A}{14}.atlasv1.${W}{60,70}`],
  Ubidots: [`BBFF-${A}{30}`],
  Vault: [`[sbr]{1}.${A}{24}`],
  Voiceflow: [`VF.DM.${H}{24}.${A}{16}`, `VF.${H}{24}.${A}{16}`],
  'Yandex Cloud': [`AQVN${W}{35,38}`],
  Zoho: [`1000.${H}{32}.${H}{32}`],
};

const PLACES = ['upstream refused @ twice', '@', '{"note":"sent @"}', "call('@', 2)", 'got \x1b[31m@\x1b[0m'];

/** The random samples of a template that are not replaced exactly. */
function missed(template: string, kept = ''): string[] {
  return Array.from({ length: ROUNDS }, (_, round) => {
    const place = PLACES[round % (/^\[sbr|^OD/.test(template) ? 4 : 5)];
    const text = place.replace('@', () => kept + fill(template));
    return redactText(text).replace(/\[?REDACTED\]?/, '@') === place.replace('@', `${kept}@`) ? [] : [text];
  }).flat();
}

describe('random tokens go in full', () => {
  it.each(TOKEN_FORMATS)('%s: %s', (_, prefixes, alphabet, length, flags) => {
    const body = `[${alphabet}]{${length - 1},${length + 20}}${alphabet.includes('a-') ? H : U}{1}`;
    for (const prefix of prefixes.split(' ')) {
      if (flags === IN_URL) expect(missed(`${A}{${length}}`, prefix)).toEqual([]);
      else expect(missed(prefix + (alphabet === 'A-Z0-9' ? `${U}{16}` : body))).toEqual([]);
    }
  });

  it.each(Object.entries(SAMPLES))('%s, by its samples', (_, templates) => {
    expect(templates.flatMap((template) => missed(template))).toEqual([]);
  });

  it('has a sample for each shape', () => {
    expect(tokenShapes().filter(([vendor]) => !(vendor in SAMPLES))).toEqual([]);
  });
});

it.each(TOKEN_FORMATS)('takes the start of a token of %s at the end of a text', (_, prefixes, alphabet) => {
  const start = 'aB3dE5gH7jK9mN1pQ2rS4tU6'
    .match(new RegExp(`[${alphabet}]`, 'g'))
    ?.slice(0, 10)
    .join('');
  for (const prefix of prefixes.split(' ')) expect(redactText(`cut ${prefix}${start}`)).toMatch(/^cut .*REDACTED\]?$/);
});

it.each([
  'API-GATEWAY-TIMEOUT-WHILE-READING',
  'API-INTERNATIONALIZATIONSERVICE',
  'pplx-70b-online',
  'CLOJARS_USERNAME',
  'patientRecordSync.ts',
  'bedrock-api-key-rotation',
  'bedrock-api-key-generator-for-v2-accounts',
  'shippo_test_account',
  'duffel_test_bookings',
  'xai-grok2',
  'aio_readCompletionNotificationHandler',
  'hf_downloadModelSnapshotFromTheHubById',
  'phx_live_view_socket_transport_connection_opened_total',
  'tfp_distributions.MultivariateNormalDiagonalPlusLowRank',
  'tk-us-east-1-payments-reconciliation-worker-7d9f8b6c5d-x2x9z',
  'access-production-2024-01',
  'v1.0-3fa9c1d',
  `sha256:${H}{64}`,
  `4b1d${H}{36} 4b1d${H}{38}`,
  'EAAA[A-F0-9]{28} EAAC[A-F0-9]{124}',
  '[A-F0-9]{8}-EAAA-4A2C-9BFE-[A-F0-9]{12} EAAA[A-F0-9]{4}-1B2C-4A2C-9BFE-[A-F0-9]{12}',
  '[A-F0-9]{8}-[A-F0-9]{4}-4A2C-BBFF-[A-F]{12}',
  `region_${A}{42} ico-${H}{32}.png ext_${A}{24}`,
  `pk_live_${A}{24} pk.${A}{60}.${A}{22} sq0idp-${A}{22} NRJS-${H}{19} age1[a-z0-9]{58}`,
  `Qk1GdX${A}{30}+cio${A}{32}/${A}{9}`,
  `1735040154:${H}{40} ${H}{40}-us1 ${H}{32}-us-east-1`,
])('leaves %s', (template) => {
  const text = fill(template);
  for (const line of [text, `saw ${text} twice`]) expect(redactText(line)).toBe(line);
});
