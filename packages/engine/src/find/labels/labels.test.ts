import { inspect } from 'node:util';
import { describe, expect, it, vi } from 'vitest';
import { createRedactor } from '../../redactor.ts';

const { redactText } = createRedactor();

// «» enclose what becomes the marker, and ‹› what becomes a URL's marker.
const input = (text: string) => text.replace(/[«»‹›]/g, '');
const output = (text: string) => text.replace(/«[^»]*»/g, '[REDACTED]').replace(/‹[^›]*›/g, 'REDACTED');

function check(cases: string[]) {
  it.each(cases)('%s', (text) => {
    expect(redactText(input(text))).toBe(output(text));
    expect(redactText(output(text))).toBe(output(text));
  });
}

describe('assignments', () => {
  check([
    'login failed password=«hunter2»',
    'password=«hunter2» user=ann',
    'user=ann password = «hunter2» next',
    'password=«p@ss,w;or)d&x» done',
    'password=«hunter2», user=ann',
    'password=«hunter2»,user=ann',
    '(password=«hunter2»)',
    'User(name=ann, password=«hunter2», admin=false)',
    'User{name=ann, apiKey=«k-123»}',
    'DB_PASSWORD="«two words»" PORT=1',
    "export PGPASSWORD='«it''s»'",
    'spring.datasource.password=«s3cret»\nserver.port=80',
    'token := «abc.def»',
    "'password' => '«abc»', 'user' => 'ann'",
    '[password] => «abc»',
    ':password=>"«abc»"',
    'Key (email)=(«ann») already exists',
    'headers["authorization"] = "«Custom abc»"',
    'msg="failed with password=«abc»" level=warn',
    'msg="got {\\"password\\":\\"«a b»\\",\\"id\\":1}"',
    'full_name=«Ann Lee» role=admin',
    'street_address=«12 High St», city=Leeds',
    'phone=«555 0100 22» plan=pro',
    'card_number=«1234 5678 9012 3456» exp=soon',
    'dob=«1990-02-03» ok',
    'full_name=«Ann van der Berg» signed in',
    'passphrase=«Correct horse battery» user=ann',
    'password=«Abc(12» and more',
    'password=«true.blue9» x',
    'auth="mode=a token=«abc»"',
    'pin=«1234» otp=«998877» cvv=«737»',
    'password="«cut sho»',
    'credentials=«Credentials{user=ann, blob=xyz}» next',
    '{User:ann Password:«hunter2» Port:1}',
    'password=«@dmin123» x',
    'password=«$ecret» x',
    'api_key=«1234» x',
    'user.setPassword("«abc»") failed',
    '{&quot;password&quot;:&quot;«a b»&quot;,&quot;id&quot;:1}',
    'Content-Disposition: form-data; name="password"\r\n\r\n«a b»\r\n--x',
    'secret: «swordfish» was rejected',
    'the password for ann is «hunter2»',
    'tokens=«[a1, b2]» x',
    'secret_key_base=«abc» x',
    'aws_secret_access_key = «wJalr/K7MDENG+bPxRf»',
    '//registry.test/:_authToken=«abc-123»',
    'C:\\app\\token=«abc»',
    'line one\\npassword=«abc»\\nuser=ann',
  ]);
});

describe('colons', () => {
  check([
    'password: «hunter2»',
    'password: «hunter»',
    'Password:«hunter2» accepted',
    'bad password: «hunter2» for ann',
    'api key: «abc123» rejected',
    'Invalid token: «abc123def»',
    'Phone number: «555 0100 22»',
    'Date of birth: «3 May 1990», ok',
    'Full name: «Ann Lee», age: 3',
    'db:\n  user: ann\n  password: «correct horse battery»\n  port: 1',
    'db:\n  password: «|\n    line one\n    line two»\n  port: 1',
    "{ user: 'ann', password: '«a \\' b»', ok: true }",
    "{'password': '«abc»', 'id': 7}",
    "{'password': b'«abc»'}",
    "{ credentials: «{ user: 'ann', blob: '}x' }», id: 7 }",
    '{\n  pin: «7391»,\n  id: 7\n}',
    "{ authorization: «[ 'Custom abc' ]», id: 7 }",
    '{ privateKey: «<Buffer 01 02 03>», id: 7 }',
    "Map(1) { 'token' => '«abc»' }",
    "[ [ 'Authorization', '«Custom abc»' ], [ 'Accept', 'text/html' ] ]",
    "[('password', '«abc»'), ('user', 'ann')]",
    "{ name: 'DB_PASSWORD', value: '«abc»' }",
    'map[Authorization:«[Custom abc]» Accept:[text/html]]',
    '密码 password：«abc123»',
  ]);

  it('reads coloured output of util.inspect', () => {
    const text = inspect({ password: 'hunter2', pin: 7391, 'x-api-key': 'abc', id: 5 }, { colors: true });
    expect(redactText(text)).toBe(text.replace(/hunter2|7391|abc/g, '[REDACTED]'));
  });
});

describe('headers', () => {
  check([
    'GET / HTTP/1.1\r\nAuthorization: «Digest username="a", response="b"»\r\nHost: h.test',
    'GET / HTTP/1.1\r\nCookie: «a=1; sid=k3k3»\r\nHost: h.test',
    'HTTP/1.1 200 OK\nSet-Cookie: «sid=k3k3; Path=/; HttpOnly»\nVary: *',
    'X-Api-Key: «abcdef»\r\nHost: h.test',
    'Authorization: «Custom q7w8»',
    'Authorization: «Custom abcdef»\r\nHost: h.test',
    'sent Authorization: «Bearer abc» to h.test',
    'sent authorization=«Token abc» status=1',
    'Authorization: «AWS4-HMAC-SHA256 Credential=a/b, SignedHeaders=host;date, Signature=fe5f» sent',
    'cookie: «a=1; sid=k3k3» status=200',
    "curl -H 'Authorization: «Custom q7w8»' https://h.test",
    'curl -H "X-Auth-Token: «q7w8»" https://h.test',
    'GET /\\r\\nAuthorization: «Custom q7w8»\\r\\nHost: h.test',
  ]);
});

describe('queries and forms', () => {
  check([
    '/a?password=‹x%26y›&page=2',
    'GET /a?page=2&api_key=‹abc› 200',
    '"GET /a?token=‹abc› HTTP/1.1" 200',
    'https://h.test/cb#access_token=‹abc›&token_type=bearer',
    'password=‹abc›&user=ann',
    'user=ann&user[password]=‹abc›&x=1',
    'user%5Bpassword%5D=«abc»',
    '/go?next=%2Fa%3Ftoken%3D‹abc›%26p%3D1&x=1',
    '/a?email=‹ann%40example.com›&x=1',
    '/a?token=&page=2',
    '/a?token=‹4242424242424242›&page=2',
    '/a?page_token=abc&max_tokens=5',
    '/a;jsessionid=«ABC123»?x=1',
    '<a href="/a?x=1&amp;token=‹abc›&amp;y=2">',
  ]);
});

describe('connection strings', () => {
  check([
    'Server=db.test;User Id=sa;Password=«a b,c»;Encrypt=true',
    'Server=db.test; Pwd=«abc»; Encrypt=true',
    'Driver={SQL};PWD=«{a;b}»;UID=sa',
    'Server=db.test;Password="«a;b»";Encrypt=true',
    'AccountName=a;AccountKey=«Zm9v+/==»;EndpointSuffix=core.test',
    'Endpoint=sb://h.test/;SharedAccessKeyName=root;SharedAccessKey=«Zm9v=»',
    'host=db.test password=«abc» dbname=app',
  ]);
});

describe('command lines', () => {
  check([
    'app --db-password=«abc» --port 80',
    'app --api-key «abc» --port 80',
    'app --password "«a b»" --port 80',
    'app -token «abc»',
    'java -Djavax.net.ssl.keyStorePassword=«abc» -jar a.jar',
    "[ 'app', '--password', '«abc»', '--port' ]",
    'curl -u ann:«abc» https://h.test',
    "ALTER USER 'app'@'%' IDENTIFIED BY '«abc def»' failed",
    "create user app identified with caching_sha2_password by '«abc»'",
    'the user is identified by name',
    'mysql -u root -p«abc» shop',
    'sshpass -p «abc» ssh h.test',
    'redis-cli -a «abc» ping',
    'docker login -u ann -p «abc» h.test',
    'docker login --password-stdin h.test',
    'psql --no-password shop',
    'app --password --port 80',
    'mkdir -p /tmp/a && docker run -p 80:80 -u 1000:1000 app',
    'the --token flag is required',
  ]);
});

describe('XML', () => {
  check([
    '<Login><Name>ann</Name><Password>«a b»</Password></Login>',
    '<wsse:Password Type="#Text">«abc»</wsse:Password>',
    '<password><![CDATA[«a<b»]]></password>',
    '<Credentials>«<User>a</User><Blob>b</Blob>»</Credentials><Id>1</Id>',
    '<user name="ann" password="«abc»"/>',
    '<add key="ApiKey" value="«abc»" />',
    '<input name="password" type="text" value="«abc»">',
    '<param name="password">«abc»</param>',
    '<password>«cut sho»',
    '<password>«\n  abc\n»</password>',
    '<password></password><token/>',
    'usage: login <user> <password> [--remember]',
    'expected postgres://<user>:<password>@<host>/db',
  ]);
});

describe('a value after a space', () => {
  check([
    "CREATE ROLE ann PASSWORD '«abc»'",
    'the password is «hunter2»',
    'machine h.test login ann password «hunter2»',
    'your OTP is «123456»',
    'with PIN «7391» and CVV «737»',
    'using token «a1b2c3d4e5f6g7h8i9j0k1» now',
  ]);
});

describe('a random id that ends like a short key', () => {
  check([
    'job ggT0x2SPChWvy2GS2CUrJAWuVPw: 12 items done',
    'job rxljursrlcmcy3sqtipdq9pw=ok',
    'job ggT0x2SPChWvy2GS2CUrJAWuVPw: «tulip9Harbor»',
    'user_3f9a8c7e6b5d4a3c_pw=«oak»',
    'reportingDatabaseAdminPw=«oak»',
  ]);
});

describe('text that only sounds sensitive', () => {
  check([
    'Failed password for invalid user admin from 10.0.0.1 port 22 ssh2',
    'Invalid password: too short',
    'failed to refresh token: connection refused',
    'failed to fetch token: unexpected EOF',
    'token: expired',
    "SyntaxError: Unexpected token '<', not valid JSON",
    'Unexpected token: }',
    "Access denied for user 'root' (using password: YES)",
    'secret "db-creds" not found',
    'cat: /etc/passwd: No such file or directory',
    'arn:aws:secretsmanager:us-east-1:123456789012:secret:prod/db-AbCdEf',
    'TokenService: refreshing 3 entries',
    'c.e.auth.PasswordEncoder: Started in 3ms',
    'PhoneStatusBar: suspendAutohide',
    'pam_unix(sshd:auth): check pass; user unknown',
    'sudo: ann : TTY=pts/0 ; PWD=/home/ann ; USER=root',
    'PasswordAuthentication=no UsePAM=yes',
    'input_tokens=812 max_tokens=100 tokens: 5 token_type=Bearer has_password=true',
    'password=$1 token=? secret=${SECRET} api_key=%s pin=:pin password=*** token=null token=<nil>',
    'password= user=ann',
    'Password: ',
    'prompt("Password: ")',
    'token=Token{78af589 ActivityRecord{64f9f90 u0}} mToken=android.os.BinderProxy@2bd79ce',
    'at verify (/app/src/token.js:12:5) at /app/password.ts:3',
    'POST http://email:6060/send and token-service:8080 and email:6060',
    'sending email: order confirmation',
    'tests pass=12 fail=0, pass: 3/4',
    'install python3-jwt:all base-passwd:amd64 acme/token:1.2.3 scope=secrets:read',
    'TIMER: pin1=2 pin2=-1, using default credentials: file /x',
    'auth=basic auth: ok authorization: denied by policy',
    'std::token::parse Password::new()',
    'if (token == null || password === other) return',
    'shipping: air, spinning=true, author=ann, bypass=no, hotel=ritz',
  ]);
});

describe('what servers and tools write', () => {
  check([
    String.raw`"POST /" 200 "{\x22password\x22: \x22«Zx81 kQp0»\x22,\x22n\x22:1}" "curl"`,
    String.raw`"{\x22e\x22:\x22«ann@example.com»\x22,\x22c\x22:\x22«4111111111111111»\x22}"`,
    'x#012«ann@example.com»#012«4111111111111111»#012ok',
    'order #0123456 shipped',
    String.raw`<password>«\x22passwordA=[»</password><n>1</n>`,
    'password:\n  «Zx81kQp0»\nport: 1',
    'db:\r\n  password:\r\n    "«Zx81 kQp0»"\r\n',
    'api_keys:\n- «Zx81kQp0»\n- "«Yw72jRo9»"\n- «Vu63hSn8»\nports:\n- 80',
    'secret:\n  secretName: db',
    'Enter password:\n  retrying',
    'Content-Disposition: form-data; name="password"\n\n«Zx81 kQp0»\n--b--',
    'redis-cli -a «Zx81;kQp0»; ls',
    '    token = get_token(request)',
    '    password = form["password"]',
    'password = «abc(123)»',
    'def login(user: str, password: str):',
    'pam_unix(passwd:chauthtok): password changed for ann',
    'kex: curve25519-sha256@libssh.org cipher: chacha20-poly1305@openssh.com from «ann@openssh.com»',
    'message-id=<20261221.ABC12@mail.example.com> from=<«ann@example.com»>',
  ]);
});

it('does not look for the end of an element that no rule names', () => {
  const indexOf = vi.spyOn(String.prototype, 'indexOf');
  const text = '<token_type>'.repeat(100);
  const result = redactText(text);
  const searches = indexOf.mock.calls.filter(([sought]) => sought === '</token_type');
  indexOf.mockRestore();
  expect([result, searches]).toEqual([text, []]);
});

it('reads a key between backticks as part of a sentence', () => {
  const { redactText } = createRedactor();
  const sentence = 'Argument `password`: Invalid value provided. Expected String, provided Int.';
  expect([redactText(sentence), redactText('`password`: tulip9Harbor')]).toEqual([
    sentence,
    '`password`: `[REDACTED]`',
  ]);
});

it.each([
  ['fetcher http://a.test/x -u ann:tulip9', 'fetcher http://a.test/x -u ann:[REDACTED]'],
  ['http -a ann:tulip9 a.test/x', 'http -a ann:[REDACTED] a.test/x'],
  ['http -a ann:$API_PASSWORD a.test/x', 'http -a ann:$API_PASSWORD a.test/x'],
  ['docker run -e URL=http://a.test -u 1000:1000 web', 'docker run -e URL=http://a.test -u 1000:1000 web'],
])('reads the user of an HTTP client in %s', (text, expected) =>
  expect(createRedactor().redactText(text)).toBe(expected),
);

it("keeps the reason under a field's name in a list of errors, and no value", () => {
  const build = (value) => ({
    errors: { password: 'too short', token: value },
    'error.email': 'is required',
    password: value,
  });
  expect(createRedactor().redact(build('tulip9'))).toEqual(build('[REDACTED]'));
});

it("takes PAM's tag for no label, and another call's last argument for one", () => {
  const line = 'pam_ldap(sshd:auth): ldap_search_s2 failed';
  expect(redactText(line)).toBe(line);
  expect(redactText('login(user:password): tulip9Harbor')).toBe('login(user:password): [REDACTED]');
  expect(redactText('pam_exec(sshd:auth): password=tulip9Harbor')).toBe('pam_exec(sshd:auth): password=[REDACTED]');
});
