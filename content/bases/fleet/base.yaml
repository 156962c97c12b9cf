title: The GitOps repository of an online grocer
project: fleet
people:
  noor: Noor Haddad
  tomasz: Tomasz Wrona
  adaeze: Adaeze Okafor
  kenji: Kenji Mori
  ingrid: Ingrid Solberg
  rafael: Rafael Pinto
  meera: Meera Nair
  bot: Courier [bot]
requires: { tools: [kustomize] }
facts:
  test: sh tests/run.sh
  core: components/common/kustomization.yaml
  docs: docs
  config: environments
  assets: apps/catalogue/base
  scripts: scripts
  tests: tests
  changelog: CHANGELOG.md
  first_tag: prod-2025.04
  last_tag: prod-2025.11
  next_tag: prod-2025.12
  ticket: OPS

  # The layout. APP and ENV stand for names. An app's Deployment and namespace have its name.
  environments: dev staging production
  apps: basket catalogue checkout picking slots storefront
  app_base: apps/APP/base
  overlay: apps/APP/overlays/ENV
  container: app
  # A label of every Deployment, which nothing selects by.
  owner_label: team
  # A file of KEY=VALUE lines in every base and overlay. An overlay's wins.
  settings_file: settings.env
  # Files of the same kind for all apps, and for all apps in one environment.
  shared_settings: components/common/defaults.env
  environment_settings: environments/ENV/settings.env
  # An awk program that turns the output of kustomize build into lines "APP NAME=VALUE". With -v all=1 it adds the
  # manifests' other fields, whose names have a slash. An image's tag is called "version".
  settings_reader: scripts/settings.awk
  # These take "APP ENV ENV" and "ENV COMMIT COMMIT", and print the settings that differ.
  compare_command: scripts/compare
  changes_command: scripts/changes

  # The bot promotes a tested release again after every push, unless the skip list has a line "APP VERSION".
  bot: Courier [bot]
  bot_config: automation/courier.yaml
  skip_list: automation/skip.txt
  on_call: Tomasz Wrona
  release_manager: Meera Nair
  platform_lead: Noor Haddad

  # Work that is not in the history, a paragraph each. A change is "KEY=VALUE | subject | body".
  #   first, second  cure the symptom in the app, and third finishes the job in the other app. Each key is in the base
  #   trial          helps to test that, and is for staging only
  #   stopgap        what the person on call might set meanwhile: the second key, the third, and a reason
  #   lasting        another key that production needs for good, and a reason
  rollouts: |-
    name: slot-holds
    author: Ingrid Solberg
    app: slots
    other: checkout
    symptom: Customers lose their delivery slot while they are paying, and have to choose again.
    first: HOLD_MINUTES=25 | Hold a slot for longer, in staging | Half of our customers take more than ten minutes to pay.
    second: HOLD_RENEWALS=3 | Renew a hold while the customer is active | Going back to the basket for milk still used up the time.
    third: SLOT_RECHECK_SECONDS=120 | Have checkout ask about the slot more often | It is this request that renews a hold.
    trial: LOG_HOLDS=all | Log every hold | It writes customers' addresses to the log.
    stopgap: 1 | 420 | holds run out while people pay
    lasting: CALENDAR_CACHE_SECONDS=20 | the calendar query is too heavy for real traffic

    name: basket-merge
    author: Adaeze Okafor
    app: basket
    other: storefront
    symptom: When customers sign in, things that they had put in the basket disappear.
    first: MERGE_ON_LOGIN=combine | Combine the two baskets at sign-in, in staging | The guest's basket replaced the saved one.
    second: GUEST_LOCK_MS=1500 | Lock a guest's basket until it is combined | A large one took longer than the lock, and lost its last lines.
    third: BASKET_CACHE_SECONDS=0 | Stop storefront from caching the basket | It saved its old copy over the combined one.
    trial: KEEP_GUEST_COPIES=true | Keep a copy of each guest basket | The copies never expire, and would fill the real cache.
    stopgap: 400 | 30 | baskets lose lines at sign-in
    lasting: REDIS_RETRIES=4 | the managed cache drops idle connections

    name: fresh-stock
    author: Kenji Mori
    app: catalogue
    other: basket
    symptom: Customers can still order products that sold out a quarter of an hour ago.
    first: STOCK_POLL_SECONDS=30 | fix(catalogue): read stock more often in staging | Five minutes is a long time for strawberries.
    second: STOCK_BATCH_SIZE=2500 | fix(catalogue): read all stock changes in one go | We fell further behind with every poll.
    third: STOCK_RECHECK=always | fix(basket): check stock when a basket is opened | What was added earlier stayed there after it had sold out.
    trial: STOCK_SIMULATOR=on | test(catalogue): sell products out at random | It makes up its stock levels.
    stopgap: 500 | at-checkout | sold-out products are being ordered
    lasting: WAREHOUSE_TIMEOUT_MS=6000 | the link to the real warehouse is slow

    name: weighed-goods
    author: Ingrid Solberg
    app: picking
    other: checkout
    symptom: The scanners keep refusing the weight of loose fruit and meat, so those items are left out of orders.
    first: WEIGHT_TOLERANCE_PERCENT=15 | Accept a wider range of weights, in staging | Nobody can pick bananas to within five per cent.
    second: SCALE_SETTLE_MS=900 | Wait for the scale to settle | We read it while the bag was still swinging.
    third: PREAUTH_MARGIN_PERCENT=15 | Reserve enough money for a heavier item | Checkout refused a weight that picking had accepted.
    trial: MANUAL_WEIGHTS=allowed | Let testers type a weight | Trading Standards do not allow it for real sales.
    stopgap: 350 | 8 | scanners refuse good weights
    lasting: SCANNER_PING_SECONDS=10 | the wifi in the freezer drops quiet devices

    name: double-charges
    author: Adaeze Okafor
    app: checkout
    other: storefront
    symptom: When the bank is slow to answer, some customers are charged twice for one order.
    first: IDEMPOTENCY_MINUTES=30 | Remember a payment request for longer, in staging | A repeat after one minute looked like a new order.
    second: PAYMENT_RETRIES=0 | Never retry a payment by ourselves | The provider treats each of our retries as a new charge.
    third: PAY_BUTTON_LOCK_SECONDS=50 | Lock the pay button until the bank answers | A second click makes a request with a new key.
    trial: PAYMENT_DELAY_MS=40000 | Delay every payment, as a slow bank would | Each payment takes 40 seconds with this.
    stopgap: 2 | 10 | customers are being charged twice
    lasting: PAYMENT_KEEPALIVE_SECONDS=25 | the provider's live gateway closes idle connections

  # Small changes for production that are not in the history: "APP KEY=VALUE subject", two for each app. No production
  # overlay has these keys.
  tunings: |-
    basket REDIS_PIPELINE=on Send a basket's commands to the cache together
    basket PRICE_REFRESH_SECONDS=20 Refresh the prices in an open basket sooner
    catalogue PRICE_CACHE_SECONDS=15 perf(catalogue): cache prices briefly, for flash offers
    catalogue SEARCH_TIMEOUT_MS=700 perf(catalogue): give up on a slow search sooner
    checkout ORDER_LOCK_MS=1200 Hold the lock on an order for less time
    checkout ADDRESS_CHECK=strict Check delivery addresses against the postcode file
    picking TOTES_PER_TROLLEY=8 Use the new trolleys, which take eight totes
    picking RESERVE_STOCK=at-order Reserve stock as soon as an order is placed
    slots ORDERS_PER_VAN=14 Leave room in the vans for larger Christmas orders
    slots ROUTING_PROFILE=van-winter Plan routes with winter driving times
    storefront PRODUCTS_PER_PAGE=48 feat(storefront): longer pages for the Christmas range
    storefront SESSION_COOKIE=strict fix(storefront): tighten the session cookie

  # The same for the shared settings: "KEY=VALUE reason". Nothing overrides these keys.
  shared_tunings: |-
    HTTP_KEEPALIVE_SECONDS=240 Keep connections open for longer, to save handshakes.
    HTTP_MAX_CONNECTIONS=48 Open fewer connections, since most of them sit idle.
    DNS_CACHE_SECONDS=300 Cache names for longer, as DNS is our busiest service.
    BREAKER_FAILURES=6 Trip the breaker sooner, before queues build up.

  # Keys that a production overlay raises above the base, and without which production cannot carry its load.
  capacities: |-
    basket REDIS_POOL_SIZE
    catalogue SEARCH_CONNECTIONS
    checkout PAYMENT_CONNECTIONS
    slots ROUTING_WORKERS
    storefront RENDER_WORKERS
