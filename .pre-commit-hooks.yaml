- id: suikou
  name: Suikou
  description: Proofread Japanese documents
  entry: suikou check
  language: python
  files: (?i)\.(txt|md|markdown|mdx|tex|html?|re|adoc|asciidoc|rst|docx)$
  require_serial: true # it shares the files among the cores itself
