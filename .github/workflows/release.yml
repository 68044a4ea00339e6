name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - name: The tag must name the package's version
        run: test "$GITHUB_REF_NAME" = "v$(node -p "require('./package.json').version")"
      - run: .ci/run
      - run: npm pack && npm run vsix
      - uses: actions/upload-artifact@v4
        with:
          name: release
          path: |
            jsx-directives-*.tgz
            jsx-directives.vsix
          if-no-files-found: error

  # Apart from the build, so that none of its dependencies runs with a secret or with the right to write.
  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    env:
      # A condition cannot read a secret.
      HAS_NPM_TOKEN: ${{ secrets.NPM_TOKEN != '' }}
      HAS_VSCE_PAT: ${{ secrets.VSCE_PAT != '' }}
      HAS_OVSX_PAT: ${{ secrets.OVSX_PAT != '' }}
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: release
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - name: Attach both to a release
        run: gh release create "$GITHUB_REF_NAME" jsx-directives-*.tgz jsx-directives.vsix --verify-tag --notes "See CHANGELOG.md."
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
      - name: Publish to npm
        if: env.HAS_NPM_TOKEN == 'true'
        run: |
          registry=$(npm config get registry)
          npm config set "${registry#*:}:_authToken" "$NPM_TOKEN"
          npm publish ./jsx-directives-*.tgz
          npm config delete "${registry#*:}:_authToken"
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
      - name: Publish to the Visual Studio Marketplace
        if: env.HAS_VSCE_PAT == 'true'
        run: npx --yes @vscode/vsce@3 publish --packagePath jsx-directives.vsix
        env:
          VSCE_PAT: ${{ secrets.VSCE_PAT }}
      - name: Publish to Open VSX
        if: env.HAS_OVSX_PAT == 'true'
        run: npx --yes ovsx@0 publish jsx-directives.vsix
        env:
          OVSX_PAT: ${{ secrets.OVSX_PAT }}
