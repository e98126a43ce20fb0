name: Test and publish

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0 # a test builds the released commit
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - run: bash .ci/run
      - name: Build the site
        env:
          GH_TOKEN: ${{ github.token }}
        # GitHub knows the address, a custom domain too, but only once Pages is switched on.
        run: |
          url=$(gh api "repos/$GITHUB_REPOSITORY/pages" --jq .html_url) ||
            url="https://$GITHUB_REPOSITORY_OWNER.github.io/${GITHUB_REPOSITORY#*/}/"
          .venv/bin/habuc build site --url "$url"
      - uses: actions/upload-pages-artifact@v5
        with:
          path: site

  lowest-versions:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0 # a test runs the released commit
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - run: python dev.py lowest

  publish:
    if: github.event_name != 'pull_request' && github.ref == 'refs/heads/main'
    needs: test
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
