import { EddycastError } from '@eddycast/media';

/** The codes that need more than the rule in `statusOf`, and those that the gateway itself gives. */
export const ERROR_CODES: Readonly<Record<string, [status: number, meaning: string]>> = {
  MissingParameter: [400, 'A required parameter is absent or empty.'],
  InvalidParameter: [400, 'A parameter is malformed, out of range, repeated with another value, or past a limit.'],
  'InvalidStartTime.Malformed': [400, 'StartTime is not a time.'],
  'InvalidEndTime.Malformed': [400, 'EndTime is not a time.'],
  'InvalidEndTime.Mismatch': [400, 'EndTime is not after StartTime, or is too long after it.'],
  'InvalidNotifyUrl.Malformed': [400, 'NotifyUrl is not an HTTP URL.'],
  'InvalidNotifyUrl.Unsafe': [400, 'NotifyUrl names an address that the server may not call.'],
  'InvalidStream.NotFound': [400, 'There is no such stream.'],
  'InvalidOssBucket.NotFound': [400, 'There is no such bucket.'],
  'InvalidOssObject.AlreadyExists': [400, 'The bucket has an object of that name.'],
  'InvalidConfig.Changed': [400, 'The slices of the range are in more than one bucket.'],
  NoRecordContent: [400, 'No slice was recorded in the range.'],
  TaskAlreadyStarted: [400, 'The stream is being recorded already.'],
  TaskNotStarted: [400, 'The stream has no recording that is running or waiting.'],
  ErrorMatchSyntax: [400, 'Match is not a valid statement. The message has the position.'],
  SearchTimeout: [400, 'The search ran for too long, and was stopped.'],
  LevelExceededMax: [400, 'Categories have 3 levels at most.'],
  SubTotalExceededMax: [400, 'A category has 100 children at most.'],
  'QuotaExceeded.TranscodeTemplateGroup': [400, 'There are as many template groups as there may be.'],
  'QuotaExceeded.TranscodeTemplate': [400, 'The group has as many templates as it may.'],
  FfmpegUnavailable: [400, 'The server has no ffmpeg, or one that lacks what the rule needs.'],
  SpeechUnavailable: [400, 'The server has no way to recognise that speech.'],
  ConfigAlreadyExists: [400, 'That rule exists already.'],
  DomainAlreadyExist: [400, 'That domain exists already.'],
  InvalidVersion: [400, 'The action belongs to another version of the API.'],
  IncompleteSignature: [400, 'The signature is of an unknown kind, or leaves out something that it must cover.'],
  SignatureDoesNotMatch: [400, 'The secret is wrong, or the request changed on its way.'],
  SignatureNonceUsed: [400, 'The request was seen before.'],
  'InvalidTimeStamp.Format': [400, 'The time of the request is not a time.'],
  'InvalidTimeStamp.Expired': [400, "The time of the request is more than 15 minutes from the server's."],
  Throttling: [400, 'The access key is over its limit of calls a second.'],
  IllegalOperation: [403, 'The action does not apply, as to a domain of the other kind.'],
  InvalidSignInToken: [403, 'The sign-in token is unknown, has expired or was revoked.'],
  'Forbidden.IllegalStatus': [403, "The asset's status does not allow the action."],
  'InvalidAccessKeyId.NotFound': [404, 'There is no such access key.'],
  'InvalidAction.NotFound': [404, 'There is no such action.'],
  'InvalidDomain.NotFound': [404, 'There is no such domain.'],
  'InvalidConfig.NotFound': [404, 'There is no such rule.'],
  'InvalidRecordId.NotFound': [404, 'There is no such recorded file.'],
  'InvalidVideo.NotFound': [404, 'There is no such video or audio.'],
  'InvalidImage.NotFound': [404, 'There is no such image.'],
  'InvalidCateId.NotFound': [404, 'There is no such category.'],
  'InvalidTemplateGroupId.NotFound': [404, 'There is no such template group.'],
  'InvalidTranscodeTemplateId.NotFound': [404, 'The group has no such template.'],
  'InvalidTranscodeTaskId.NotFound': [404, 'There is no such task.'],
  UnsupportedHTTPMethod: [405, 'The method is neither GET nor POST.'],
  InternalError: [500, "The server failed. The cause is in the server's log."],
  ServiceUnavailable: [503, 'The server cannot take the call just now.'],
};

function statusOf(code: string): number {
  if (Object.hasOwn(ERROR_CODES, code)) return ERROR_CODES[code]![0];
  return code.endsWith('.NotFound') ? 404 : code.startsWith('Forbidden') ? 403 : 400;
}

/** What an `ApiError` may know besides its code and message. */
export interface ApiErrorOptions extends ErrorOptions {
  status?: number;
  parameter?: string;
  requestId?: string;
}

/** A refused or failed call. Its `code` is spelled as on the wire, such as `InvalidDomain.NotFound`. */
export class ApiError extends EddycastError {
  override readonly name: string = 'ApiError';
  /** The HTTP status, which follows from the code. It is 0 if no answer came. */
  readonly status: number;
  /** The parameter at fault, such as `RecordFormat.2.Format`. It does not travel to clients. */
  readonly parameter: string | undefined;
  /** The server's id of the call, on errors that a client throws. */
  readonly requestId: string | undefined;

  constructor(code: string, message: string, { status, parameter, requestId, ...options }: ApiErrorOptions = {}) {
    super(code, message, options);
    this.status = status ?? statusOf(code);
    this.parameter = parameter;
    this.requestId = requestId;
  }
}

export function missingParameter(parameter: string): ApiError {
  return new ApiError('MissingParameter', `${parameter} is mandatory for this action.`, { parameter });
}

/** `problem` goes on from the parameter's name: `must be a time`. */
export function invalidParameter(parameter: string, problem: string, code = 'InvalidParameter'): ApiError {
  const name = parameter.length > 100 ? `${parameter.slice(0, 100)}…` : parameter;
  return new ApiError(code, `${name} ${problem}.`, { parameter });
}
