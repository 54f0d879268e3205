# postcss-loader looks for its configuration anew for each stylesheet, under 27 names in every folder above it.
# This ends the search for the theme's own. Docusaurus's PostCSS plugins still apply.
plugins: []
