// Sources that several profiles cite. docs/compilers.md says where each can be found.
export const ARTICLE =
  '"Performance differences between exception handling, dynamic memory requests, and different compilers" (2020)';
export const MICROSOFT_DOCS = "Microsoft's C++ documentation";
export const GENERAL_KNOWLEDGE = 'general knowledge of this compiler';
