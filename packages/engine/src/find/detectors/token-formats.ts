import { WORD_START } from '../automaton.ts';

/** The prefix also occurs in ordinary names, so the rest must not read as words. */
export const AMBIGUOUS = 1;
/** The prefix is part of a URL, which stays. */
export const IN_URL = 2;
/** The anchors are matched as they are written, and may lie inside the token. */
export const MARKER = 4;

/**
 * A family of credentials that is known by its prefixes, which are separated by spaces. At least `length` characters of
 * `alphabet`, the inside of a regular expression's class, follow. Vendors lengthen tokens, so there is no greatest length.
 */
export type TokenFormat = readonly [vendor: string, prefixes: string, alphabet: string, length: number, flags?: number];

/**
 * A family whose prefix says too little, or that has none. `shape` is sticky and bounded, and is tried where one of the
 * anchors starts. If the token starts before that, a lookbehind captures its head as the first group.
 */
export type TokenShape = readonly [vendor: string, anchors: string, shape: RegExp, flags?: number];

const ALNUM = 'A-Za-z0-9';
const WORD = 'A-Za-z0-9_';
const DASHED = 'A-Za-z0-9-';
const URL_SAFE = 'A-Za-z0-9_-';
const DOTTED = 'A-Za-z0-9_.-';
const BASE64 = 'A-Za-z0-9+/=_-';
const HEX = 'a-fA-F0-9';

// prettier-ignore
export const TOKEN_FORMATS: readonly TokenFormat[] = [
  ['1Password', 'ops_eyJ', BASE64, 100],
  ['Adafruit', 'aio_', ALNUM, 28, AMBIGUOUS],
  ['Adobe', 'p8e-', DASHED, 32, AMBIGUOUS],
  ['age', 'AGE-SECRET-KEY-1', ALNUM, 58],
  ['Aiven', 'AVNS_', URL_SAFE, 16],
  ['Anthropic', 'sk-ant-', URL_SAFE, 20],
  ['Apify', 'apify_api_', ALNUM, 30],
  ['Artifactory', 'AKCp cmVmd', ALNUM, 59, AMBIGUOUS],
  ['Atlassian', 'ATATT3 ATCTT3', BASE64, 100],
  ['AWS', 'AKIA ASIA ABIA ACCA', 'A-Z0-9', 16],
  ['AWS', 'ABSK', BASE64, 100, AMBIGUOUS],
  ['AWS', 'bedrock-api-key-', BASE64, 28, AMBIGUOUS],
  ['Axiom', 'xaat- xapt-', 'a-f0-9-', 36],
  ['Brevo', 'xkeysib- xsmtpsib-', DASHED, 64],
  ['Buildkite', 'bkua_', ALNUM, 40],
  ['CircleCI', 'CCIPAT_ CCIPRJ_', WORD, 40],
  ['Clojars', 'CLOJARS_', ALNUM, 60, AMBIGUOUS],
  ['Cloudflare', 'cfk_ cfut_ cfat_ cfoat_', ALNUM, 20],
  ['Contentful', 'CFPAT-', URL_SAFE, 40],
  ['Defined Networking', 'dnkey-', URL_SAFE, 60],
  ['Dependency-Track', 'odt_', WORD, 32, AMBIGUOUS],
  ['DigitalOcean', 'dop_v1_ doo_v1_ dor_v1_', HEX, 40],
  ['Discord', 'discord.com/api/webhooks/ discordapp.com/api/webhooks/ discord.com/api/v10/webhooks/', 'A-Za-z0-9_/-', 30, IN_URL],
  ['Docker', 'dckr_pat_ dckr_oat_', URL_SAFE, 20],
  ['Doppler', 'dp.pt. dp.ct. dp.st. dp.sa. dp.scim. dp.audit.', DOTTED, 40],
  ['Dropbox', 'sl.', DOTTED, 130, AMBIGUOUS],
  ['Duffel', 'duffel_live_ duffel_test_', URL_SAFE, 40],
  ['E2B', 'e2b_', HEX, 40, AMBIGUOUS],
  ['EasyPost', 'EZAK EZTK', ALNUM, 54, AMBIGUOUS],
  ['Figma', 'figd_', URL_SAFE, 38],
  ['Flexport', 'shltm_', URL_SAFE, 40],
  ['Flutterwave', 'FLWSECK_TEST- FLWSECK-', DASHED, 12],
  ['Fly.io', 'fo1_', URL_SAFE, 43, AMBIGUOUS],
  ['Fly.io', 'fm1a_ fm1r_ fm2_', BASE64, 100, AMBIGUOUS],
  ['Frame.io', 'fio-u-', URL_SAFE, 60],
  ['GitHub', 'ghp_ gho_ ghu_ ghr_ github_pat_', WORD, 20],
  // An installation token ends in a JWT.
  ['GitHub', 'ghs_', DOTTED, 20],
  ['GitLab', 'glpat- gloas- gldt- glrt- glrtr- glcbt- glptt- glft- glimt- glagent- glsoat- glffct- glwt- GR1348941', DOTTED, 20],
  ['Google', 'AIza', URL_SAFE, 30],
  ['Google', 'ya29.', DOTTED, 20],
  ['Google', 'GOCSPX-', URL_SAFE, 20],
  ['Google', '1//', URL_SAFE, 30, AMBIGUOUS],
  ['Grafana', 'glsa_', WORD, 30],
  ['Grafana', 'glc_', BASE64, 30, AMBIGUOUS],
  ['Grafana', 'eyJrIjoi', BASE64, 60],
  ['Groq', 'gsk_', ALNUM, 30, AMBIGUOUS],
  ['Heroku', 'HRKU-', URL_SAFE, 36],
  ['Hugging Face', 'hf_ api_org_', ALNUM, 30, AMBIGUOUS],
  ['Intra 42', 's-s4t2ud- s-s4t2af-', HEX, 64],
  ['Jina', 'jina_', URL_SAFE, 60, AMBIGUOUS],
  ['Langfuse', 'sk-lf-', 'a-f0-9-', 36],
  ['LangSmith', 'lsv2_pt_ lsv2_sk_', WORD, 32],
  ['Linear', 'lin_api_ lin_oauth_', ALNUM, 40],
  ['MongoDB Atlas', 'mdb_sa_sk_', URL_SAFE, 40],
  ['Netlify', 'nfp_', ALNUM, 36, AMBIGUOUS],
  ['New Relic', 'NRAK- NRII-', URL_SAFE, 27],
  ['Notion', 'ntn_', ALNUM, 40, AMBIGUOUS],
  ['npm', 'npm_', ALNUM, 30, AMBIGUOUS],
  ['NVIDIA', 'nvapi-', URL_SAFE, 60, AMBIGUOUS],
  ['OpenAI', 'sk-proj- sk-svcacct- sk-admin-', URL_SAFE, 20],
  ['OpenAI', 'sk-', URL_SAFE, 32, AMBIGUOUS],
  ['OpenRouter', 'sk-or-', URL_SAFE, 20],
  ['OpenShift', 'sha256~', URL_SAFE, 43],
  ['Pagar.me', 'ak_live_', ALNUM, 30],
  ['Perplexity', 'pplx-', ALNUM, 40, AMBIGUOUS],
  ['Pinecone', 'pcsk_', WORD, 50],
  ['Pinterest', 'pina_', ALNUM, 40, AMBIGUOUS],
  ['PlanetScale', 'pscale_tkn_ pscale_oauth_ pscale_pw_', DOTTED, 32],
  ['PostHog', 'phx_', WORD, 43, AMBIGUOUS],
  ['Postman', 'PMAK-', DASHED, 59],
  ['Prefect', 'pnu_', ALNUM, 36, AMBIGUOUS],
  ['Pulumi', 'pul-', HEX, 40, AMBIGUOUS],
  ['PyPI', 'pypi-', URL_SAFE, 50, AMBIGUOUS],
  ['ReadMe', 'rdme_', ALNUM, 70],
  ['Replicate', 'r8_', URL_SAFE, 37, AMBIGUOUS],
  ['RubyGems', 'rubygems_', HEX, 48],
  ['Scalingo', 'tk-us-', URL_SAFE, 48, AMBIGUOUS],
  ['Segment', 'sgp_', WORD, 40, AMBIGUOUS],
  ['SendGrid', 'SG.', DOTTED, 40, AMBIGUOUS],
  ['Sentry', 'sntryu_ sntrys_ sntrya_ sntryi_ sntrym_', BASE64, 30],
  ['SettleMint', 'sm_aat_ sm_pat_ sm_sat_', ALNUM, 16],
  ['Shippo', 'shippo_live_ shippo_test_', HEX, 40],
  ['Shopify', 'shpat_ shpca_ shppa_ shpss_ shpua_', HEX, 30],
  ['Slack', 'xoxb- xoxp- xoxc- xoxe- xapp- xwfp- xoxe.xoxp- xoxe.xoxb-', DASHED, 12],
  ['Slack', 'xoxa- xoxo- xoxr- xoxs-', DASHED, 8],
  ['Slack', 'hooks.slack.com/services/ hooks.slack.com/workflows/ hooks.slack.com/triggers/', 'A-Za-z0-9/', 20, IN_URL],
  ['SonarQube', 'squ_ sqp_ sqa_', HEX, 40, AMBIGUOUS],
  // Its other prefix is Segment's too.
  ['Sourcegraph', 'slk_', HEX, 64, AMBIGUOUS],
  ['Square', 'sq0atp- sq0csp-', URL_SAFE, 22],
  ['Stripe', 'sk_live_ sk_test_ sk_prod_ rk_live_ rk_test_ rk_prod_ sk_org_', ALNUM, 10],
  ['Stripe', 'whsec_', 'A-Za-z0-9+/=', 20],
  ['Supabase', 'sb_secret_', URL_SAFE, 30],
  ['Supabase', 'sbp_', WORD, 40, AMBIGUOUS],
  ['Tailscale', 'tskey-', DASHED, 30, AMBIGUOUS],
  ['Tavily', 'tvly-', DASHED, 32],
  ['Typeform', 'tfp_', DOTTED, 40, AMBIGUOUS],
  ['Vault', 'hvs. hvb. hvr.', URL_SAFE, 20],
  ['Vercel', 'vcp_ vci_ vca_ vcr_ vck_', ALNUM, 40, AMBIGUOUS],
  ['Weights & Biases', 'wandb_v1_', WORD, 70],
  ['xAI', 'xai-', WORD, 70, AMBIGUOUS],
];

/** A Discord token starts with a decimal id in Base64, which can begin in only a few ways. */
function discordAnchors(): string {
  const anchors: string[] = [];
  for (const pair of ['mt', 'mj', 'mz', 'nd', 'nt', 'nj', 'nz', 'od', 'ot']) {
    for (const third of 'aeimquycgk') {
      // These begin words too, such as `otel`, so they take the fourth character as well.
      const fourths = pair[0] === 'o' && 'aei'.includes(third) ? 'wxyz0' : [''];
      for (const fourth of fourths) anchors.push(WORD_START + pair + third + fourth);
    }
  }
  return anchors.join(' ');
}

// prettier-ignore
export const tokenShapes = (): readonly TokenShape[] => [
  ['1Password', 'a3-', /A3-[A-Z\d]{6}-[A-Z\d]{6}-?[A-Z\d]{5}(?:-[A-Z\d]{5}){3}/y],
  ['Airtable', 'pat', /pat[A-Za-z\d]{14}\.[a-f\d]{64}/y],
  ['Alibaba Cloud', 'ltai', /LTAI[A-Za-z\d]{17,21}/y, AMBIGUOUS],
  ['Authress', '.acc_ .acc-', /(?<=((?:sc|ext|scauth|authress)_[^\s.]{5,30}\.[^\s.]{4,6}))\.acc[_-][\w+/=-]{10,32}\.[\w+/=-]{30,128}/y, MARKER],
  ['Azure', 'jqqj99', /(?<=([A-Za-z\d]{52}))JQQJ99[A-Za-z\d]{26,30}={0,2}/y, MARKER],
  ['Azure DevOps', 'azdo', /(?<=([A-Za-z\d]{76}))AZDO(?:[A-Za-z\d]{4}|\w{0,3}$)/y, MARKER],
  ['Azure DevOps', 'azdo', /(?<=([A-Za-z\d]{75}))AZDO(?:[A-Za-z\d]{5}|\w{0,4}$)/y, MARKER],
  // A hash can start in the same way.
  ['ClickHouse', '4b1d', /4b1d(?![a-f\d]{38})[A-Za-z\d]{38}/y],
  ['ClickUp', 'pk_0', /pk_\d{6,9}_[A-Z\d]{32}/y],
  ['Cloudflare', 'v1.0-', /v1\.0-[a-f\d]{24}-[a-f\d]{100,200}/y],
  ['crates.io', 'cio', /cio[A-Za-z\d]{32}/y, AMBIGUOUS],
  ['Databricks', 'dapi', /dapi(?:[a-f\d]{32,64}(?:-\d\b)?|[a-f\d]{8,31}$)/y],
  ['Discord', discordAnchors(), /[MNO][\w-]{22,27}\.[\w-]{6}\.(?!acc[_-])(?:[\w-]{27,64}|[\w-]{6,26}$)/y, MARKER | AMBIGUOUS],
  ['Dynatrace', 'dt0', /dt0[a-z]\d\d\.[A-Za-z\d]{8,24}\.(?:[A-Za-z\d]{64}|\w{6,63}$)/y],
  ['Facebook', 'eaa', /EAA(?![A-F\d]{20})[A-Za-z\d]{100,1024}(?![+=])/y, AMBIGUOUS],
  ['Harness', 'pat. sat.', /[ps]at\.[\w-]{22}\.[\w-]{24}\.[\w-]{20}/y, AMBIGUOUS],
  ['HubSpot', 'pat-na1- pat-eu1-', /pat-\w{3}-[a-f\d-]{36}/y],
  ['Infracost', 'ico-', /ico-(?![a-f\d]{32})[A-Za-z\d]{32}/y, AMBIGUOUS],
  ['Ionic', 'ion_', /ion_[A-Za-z\d]{42}/y, AMBIGUOUS],
  ['Mailchimp', '-us0', /(?<=(?<![a-f\d]{4})([a-f\d]{32}))-us\d\d?/y, MARKER],
  ['Mapbox', 'sk.', /sk\.[\w-]{32,512}\.[\w-]{20,64}/y, AMBIGUOUS],
  ['MaxMind', '_mmk', /(?<=([A-Za-z\d]{6}_[A-Za-z\d]{29}))_mmk/y, MARKER],
  ['Microsoft Entra', '0q~', /(?<=([\w~.-]{3}))\dQ~(?:[\w~.-]{31,34}[\w~-]{0,64}|[\w~.-]{6,30}$)/y, MARKER],
  ['Notion', 'secret_', /secret_[A-Za-z\d]{43}/y, AMBIGUOUS],
  ['NuGet', 'oy2', /oy2[a-z\d]{43}/y],
  ['Octopus Deploy', 'api-', /API-(?![A-F\d]{32})[A-Z\d]{26,32}/y, AMBIGUOUS],
  ['Plaid', 'access-sandbox- access-development- access-production-', /access-[a-z]{7,11}-[a-f\d]{8}-[a-f\d-]{27}/y],
  ['Salesforce', '!', /(?<=(00[A-Za-z\d]{13}))!(?:[\w.]{80,256}(?<!\.)|AQ[\w.]{6,78}$)/y, MARKER],
  ['Square', 'eaaa', /EAAA(?![A-F\d-]{20})[\w-]{22,60}(?![+=_-])/y, AMBIGUOUS],
  ['StackHawk', 'hawk.', /hawk\.[\w-]{20}\.[\w-]{20}/y, AMBIGUOUS],
  ['Telegram', '00000000:', /(?<=(\d{0,4}))\d{8}:(?:[\w-]{34,64}(?![_-])|AA[\w-]{6,33}$)(?<![a-z\d_-]{34}|[A-F\d-]{34})/y, MARKER | AMBIGUOUS],
  ['Terraform', '.atlasv1.', /(?<=([\w-]{14}))\.atlasv1\.(?:[\w=-]{60,128}|[\w=-]{6,59}$)/y, MARKER],
  ['Ubidots', 'bbff- bbus-', /BB(?:FF|US)-[A-Za-z\d]{30,35}/y],
  ['Vault', `${WORD_START}s. ${WORD_START}b. ${WORD_START}r.`, /(?<![.\w/-])[sbr]\.[A-Za-z\d]{24}[\w-]{0,512}(?![(_])/y, MARKER | AMBIGUOUS],
  ['Voiceflow', 'vf.', /VF\.(?:[A-Z]{2}\.)?[a-f\d]{24}\.[A-Za-z\d]{16}/y],
  ['Yandex Cloud', 'aqvn', /AQVN[\w-]{35,38}/y, AMBIGUOUS],
  ['Zoho', '1000.', /1000\.[a-f\d]{32}\.[a-f\d]{32}/y],
];
